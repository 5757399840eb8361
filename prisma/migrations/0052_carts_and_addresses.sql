-- A cart belongs to a customer or, until its shopper signs in, to whoever holds its token.
CREATE TABLE carts (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  customer_id uuid,
  token_hash text,
  shown text[] NOT NULL DEFAULT '{}',
  updated_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id),
  UNIQUE (store_id, customer_id),
  UNIQUE (store_id, token_hash),
  CHECK ((customer_id IS NULL) <> (token_hash IS NULL)),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE CASCADE
);
CALL isolate_by_store('carts');

-- No foreign key to the variant: one that is deleted stays in the cart, so that its shopper is told.
CREATE TABLE cart_items (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  cart_id uuid NOT NULL,
  variant_id uuid NOT NULL,
  quantity integer NOT NULL CHECK (quantity > 0),
  added_title text NOT NULL,
  added_price bigint NOT NULL,
  UNIQUE (store_id, id),
  UNIQUE (store_id, cart_id, variant_id),
  FOREIGN KEY (store_id, cart_id) REFERENCES carts (store_id, id) ON DELETE CASCADE
);
CALL isolate_by_store('cart_items');

CREATE TABLE addresses (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  customer_id uuid NOT NULL,
  is_default boolean NOT NULL DEFAULT false,
  name text NOT NULL,
  company text NOT NULL,
  tax_number text NOT NULL,
  line1 text NOT NULL,
  line2 text NOT NULL,
  city text NOT NULL,
  region text NOT NULL,
  postal_code text NOT NULL,
  country text NOT NULL,
  phone text NOT NULL,
  UNIQUE (store_id, id),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON addresses (store_id, customer_id);
CREATE UNIQUE INDEX ON addresses (store_id, customer_id) WHERE is_default;
CALL isolate_by_store('addresses');

CREATE TABLE checkout_keys (
  store_id uuid NOT NULL,
  customer_id uuid NOT NULL,
  key text NOT NULL,
  request_hash text NOT NULL,
  order_id uuid NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY (store_id, customer_id, key),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, order_id) REFERENCES orders (store_id, id) ON DELETE CASCADE
);
CALL isolate_by_store('checkout_keys');
