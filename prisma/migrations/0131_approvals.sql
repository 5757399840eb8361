-- A refund, or the cancelling of a paid order, that is over its requester's caps and waits for someone else.
CREATE TABLE approvals (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  order_id uuid NOT NULL,
  kind text NOT NULL CHECK (kind IN ('refund', 'cancel')),
  amount bigint NOT NULL CHECK (amount > 0),
  request jsonb NOT NULL,
  reason text NOT NULL DEFAULT '',
  idempotency_key text,
  -- The order as the request found it.
  order_refunded bigint NOT NULL,
  order_shipped boolean NOT NULL,
  requester_id uuid REFERENCES users ON DELETE SET NULL,
  requested_by text NOT NULL,
  -- No foreign key: a request whose key is revoked must not pass for one that was made in person.
  key_id uuid,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'approved', 'declined', 'withdrawn')),
  decided_by text,
  note text NOT NULL DEFAULT '',
  created_at timestamptz(3) NOT NULL,
  decided_at timestamptz(3),
  UNIQUE (store_id, id),
  UNIQUE (store_id, order_id, idempotency_key),
  FOREIGN KEY (store_id, order_id) REFERENCES orders (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON approvals (requester_id);
CALL isolate_by_store('approvals');
