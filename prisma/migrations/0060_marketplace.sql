-- Commission is in basis points: 250 is 2.5%.
ALTER TABLE installation
  ADD name text NOT NULL DEFAULT 'Storekeep',
  ADD commission_bps integer NOT NULL DEFAULT 0 CHECK (commission_bps BETWEEN 0 AND 10000),
  ADD default_locale text NOT NULL DEFAULT 'en',
  ADD applications_open boolean NOT NULL DEFAULT false;

-- Where a platform's setting is null, the installation's holds.
ALTER TABLE platforms
  ADD commission_bps integer CHECK (commission_bps BETWEEN 0 AND 10000),
  ADD default_locale text,
  ADD applications_open boolean;

CREATE TABLE payouts (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  amount bigint NOT NULL CHECK (amount > 0),
  currency text NOT NULL,
  status text NOT NULL DEFAULT 'requested' CHECK (status IN ('requested', 'paid', 'rejected')),
  pay_to text NOT NULL,
  requested_by text NOT NULL,
  reference text,
  reason text,
  created_at timestamptz(3) NOT NULL,
  decided_at timestamptz(3),
  UNIQUE (store_id, id)
);
CREATE INDEX ON payouts (store_id) WHERE status = 'requested';
CALL isolate_by_store('payouts');

-- An entry moves the store's balance by amount - commission, in the store's currency.
CREATE TABLE ledger_entries (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  kind text NOT NULL,
  amount bigint NOT NULL,
  commission bigint NOT NULL DEFAULT 0,
  order_id uuid,
  payout_id uuid,
  created_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id),
  FOREIGN KEY (store_id, payout_id) REFERENCES payouts (store_id, id),
  CHECK (CASE kind
    WHEN 'sale' THEN order_id IS NOT NULL AND commission BETWEEN 0 AND amount
    WHEN 'refund' THEN order_id IS NOT NULL AND amount < 0 AND commission BETWEEN amount AND 0
    WHEN 'payout' THEN payout_id IS NOT NULL AND amount < 0 AND commission = 0
    WHEN 'payout_returned' THEN payout_id IS NOT NULL AND amount > 0 AND commission = 0
    ELSE false END)
);
CREATE INDEX ON ledger_entries (store_id, order_id);
CREATE INDEX ON ledger_entries (store_id, created_at);
CREATE UNIQUE INDEX ON ledger_entries (store_id, order_id) WHERE kind = 'sale';
CREATE UNIQUE INDEX ON ledger_entries (store_id, payout_id, kind) WHERE payout_id IS NOT NULL;
CALL isolate_by_store('ledger_entries');

CREATE FUNCTION refuse_ledger_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'the ledger is append-only';
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entries
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();

-- An application belongs to a platform, not yet to a store. Anyone may add one; only that platform's admins read it.
CREATE TABLE applications (
  id uuid PRIMARY KEY,
  platform_id uuid NOT NULL REFERENCES platforms ON DELETE CASCADE,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'approved', 'rejected')),
  store_name text NOT NULL,
  code text NOT NULL,
  currency text NOT NULL,
  contact_name text NOT NULL,
  email text NOT NULL CHECK (email = lower(btrim(email))),
  message text NOT NULL,
  locale text NOT NULL,
  reason text,
  opened_store_id uuid REFERENCES stores,
  created_at timestamptz(3) NOT NULL,
  decided_at timestamptz(3)
);
CREATE INDEX ON applications (platform_id, id);
CREATE UNIQUE INDEX ON applications (platform_id, email, code) WHERE status = 'pending';
ALTER TABLE applications ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY in_scope ON applications USING ((SELECT scope_everything()) OR platform_id = ANY (scope_platforms()));
CREATE POLICY from_anyone ON applications FOR INSERT WITH CHECK (status = 'pending');
