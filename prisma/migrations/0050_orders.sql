-- An order is a record: it keeps the names, prices and address that it was placed with.
CREATE TABLE orders (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  number integer NOT NULL,
  customer_id uuid,
  status text NOT NULL DEFAULT 'pending'
    CHECK (status IN ('pending', 'paid', 'shipped', 'delivered', 'cancelled', 'refunded')),
  payment_method text NOT NULL CHECK (payment_method IN ('bank_transfer', 'cash_on_delivery')),
  locale text NOT NULL DEFAULT 'en',
  email text,
  customer_note text NOT NULL DEFAULT '',

  name text NOT NULL,
  company text NOT NULL DEFAULT '',
  tax_number text NOT NULL DEFAULT '',
  line1 text NOT NULL,
  line2 text NOT NULL DEFAULT '',
  city text NOT NULL,
  region text NOT NULL DEFAULT '',
  postal_code text NOT NULL,
  country text NOT NULL,
  phone text NOT NULL DEFAULT '',

  currency text NOT NULL,
  subtotal bigint NOT NULL CHECK (subtotal >= 0),
  discount bigint NOT NULL DEFAULT 0 CHECK (discount BETWEEN 0 AND subtotal),
  coupon_code text,
  shipping bigint NOT NULL DEFAULT 0 CHECK (shipping >= 0),
  shipping_method text NOT NULL DEFAULT '',
  tax bigint NOT NULL DEFAULT 0 CHECK (tax >= 0),
  shipping_tax bigint NOT NULL DEFAULT 0 CHECK (shipping_tax BETWEEN 0 AND tax),
  tax_basis_points integer NOT NULL DEFAULT 0,
  tax_included boolean NOT NULL DEFAULT true,
  total bigint NOT NULL,
  refunded bigint NOT NULL DEFAULT 0,
  shipping_refunded boolean NOT NULL DEFAULT false,

  carrier text,
  tracking_number text,
  tracking_url text,

  invoice_number integer,
  invoiced_at timestamptz(3),
  invoice_seller jsonb,

  created_at timestamptz(3) NOT NULL DEFAULT now(),
  pay_by timestamptz(3),
  paid_at timestamptz(3),
  shipped_at timestamptz(3),
  delivered_at timestamptz(3),
  cancelled_at timestamptz(3),
  erased_at timestamptz(3),

  UNIQUE (store_id, id),
  UNIQUE (store_id, number),
  UNIQUE (store_id, invoice_number),
  CONSTRAINT orders_total_adds_up
    CHECK (total = subtotal - discount + shipping + CASE WHEN tax_included THEN 0 ELSE tax END),
  CONSTRAINT orders_refunded_within_total CHECK (refunded BETWEEN 0 AND total),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE SET NULL (customer_id)
);
CREATE INDEX ON orders (store_id, customer_id, id);
CREATE INDEX ON orders (store_id, status, id);
CREATE INDEX ON orders (store_id, created_at);
CREATE INDEX ON orders (pay_by) WHERE status = 'pending';
CALL isolate_by_store('orders');

CREATE TABLE order_lines (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  order_id uuid NOT NULL,
  position integer NOT NULL,
  product_id uuid,
  variant_id uuid,
  title text NOT NULL,
  variant_title text NOT NULL DEFAULT '',
  sku text,
  unit_price bigint NOT NULL CHECK (unit_price >= 0),
  quantity integer NOT NULL CHECK (quantity > 0),
  discount bigint NOT NULL DEFAULT 0 CHECK (discount >= 0),
  tax bigint NOT NULL DEFAULT 0 CHECK (tax >= 0),
  total bigint NOT NULL CHECK (total >= 0),
  refunded_quantity integer NOT NULL DEFAULT 0 CHECK (refunded_quantity BETWEEN 0 AND quantity),
  restocked_quantity integer NOT NULL DEFAULT 0 CHECK (restocked_quantity BETWEEN 0 AND quantity),
  UNIQUE (store_id, id),
  FOREIGN KEY (store_id, order_id) REFERENCES orders (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, product_id) REFERENCES products (store_id, id) ON DELETE SET NULL (product_id),
  FOREIGN KEY (store_id, variant_id) REFERENCES variants (store_id, id) ON DELETE SET NULL (variant_id)
);
CREATE INDEX ON order_lines (store_id, order_id);
CREATE INDEX ON order_lines (store_id, product_id);
CREATE INDEX ON order_lines (store_id, variant_id);
CALL isolate_by_store('order_lines');

-- The timeline. The team's notes are events too, of the kind 'note'.
CREATE TABLE order_events (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  order_id uuid NOT NULL,
  kind text NOT NULL,
  text text NOT NULL DEFAULT '',
  amount bigint,
  internal boolean NOT NULL DEFAULT false,
  actor_kind text NOT NULL CHECK (actor_kind IN ('customer', 'staff', 'system')),
  actor_name text NOT NULL DEFAULT '',
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  FOREIGN KEY (store_id, order_id) REFERENCES orders (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON order_events (store_id, order_id);
CALL isolate_by_store('order_events');

CREATE TABLE refunds (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  order_id uuid NOT NULL,
  amount bigint NOT NULL CHECK (amount >= 0),
  shipping bigint NOT NULL DEFAULT 0 CHECK (shipping >= 0),
  reason text NOT NULL DEFAULT '',
  restocked boolean NOT NULL DEFAULT false,
  idempotency_key text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, order_id, idempotency_key),
  FOREIGN KEY (store_id, order_id) REFERENCES orders (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON refunds (store_id, created_at);
CALL isolate_by_store('refunds');

CREATE TABLE refund_lines (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  refund_id uuid NOT NULL,
  line_id uuid NOT NULL,
  quantity integer NOT NULL CHECK (quantity > 0),
  amount bigint NOT NULL CHECK (amount >= 0),
  UNIQUE (store_id, id),
  UNIQUE (store_id, refund_id, line_id),
  FOREIGN KEY (store_id, refund_id) REFERENCES refunds (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, line_id) REFERENCES order_lines (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON refund_lines (store_id, line_id);
CALL isolate_by_store('refund_lines');
