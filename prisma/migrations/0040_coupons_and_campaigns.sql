-- A coupon belongs to one store or to one platform.
CREATE TABLE coupons (
  id uuid PRIMARY KEY,
  store_id uuid REFERENCES stores,
  platform_id uuid REFERENCES platforms ON DELETE CASCADE,
  code text NOT NULL CHECK (code = upper(code)),
  percent_off integer CHECK (percent_off BETWEEN 1 AND 100),
  amount_off bigint CHECK (amount_off > 0),
  min_spend bigint CHECK (min_spend >= 0),
  currency text,
  starts_on date,
  ends_on date CHECK (ends_on >= starts_on),
  max_uses integer CHECK (max_uses > 0),
  max_uses_per_customer integer CHECK (max_uses_per_customer > 0),
  is_active boolean NOT NULL DEFAULT true,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  CHECK (num_nonnulls(store_id, platform_id) = 1),
  CHECK (num_nonnulls(percent_off, amount_off) = 1),
  CHECK (currency IS NOT NULL OR num_nonnulls(amount_off, min_spend) = 0),
  UNIQUE (store_id, id),
  UNIQUE (store_id, code),
  UNIQUE (platform_id, code)
);
CALL isolate_by_store('coupons');
CREATE POLICY of_platform ON coupons USING (platform_id = ANY (scope_platforms()));
CREATE POLICY offered_to_store ON coupons FOR SELECT
  USING (platform_id = (SELECT platform_id FROM stores WHERE id = scope_store()));

-- Apart from the coupon, so that a store can count a use of its platform's coupon and yet not change its terms.
CREATE TABLE coupon_tallies (
  coupon_id uuid PRIMARY KEY REFERENCES coupons ON DELETE CASCADE,
  uses integer NOT NULL DEFAULT 0 CHECK (uses >= 0)
);
ALTER TABLE coupon_tallies ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY in_scope ON coupon_tallies USING (EXISTS (SELECT FROM coupons WHERE coupons.id = coupon_id));

-- The key to `coupons` cannot include the store, as a platform's coupon has none.
CREATE TABLE coupon_uses (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  coupon_id uuid NOT NULL REFERENCES coupons ON DELETE CASCADE,
  customer_id uuid,
  order_id uuid NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, order_id),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE SET NULL (customer_id)
);
CREATE INDEX ON coupon_uses (coupon_id, customer_id);
CREATE INDEX ON coupon_uses (store_id, customer_id);
CALL isolate_by_store('coupon_uses');

ALTER TABLE customers ADD COLUMN accepts_marketing boolean NOT NULL DEFAULT false;
CREATE INDEX ON customers (store_id, id) WHERE accepts_marketing;

CREATE TABLE campaigns (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  subject text NOT NULL,
  body text NOT NULL,
  status text NOT NULL DEFAULT 'draft' CHECK (status IN ('draft', 'sending', 'sent')),
  -- Sending goes through the customers in the order of their ids. This is how far it has come.
  last_customer_id uuid,
  recipients integer NOT NULL DEFAULT 0,
  unsubscribed integer NOT NULL DEFAULT 0,
  sent_at timestamptz(3),
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id)
);
CALL isolate_by_store('campaigns');

CREATE TABLE campaign_deliveries (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  campaign_id uuid NOT NULL,
  customer_id uuid NOT NULL,
  token_hash text NOT NULL UNIQUE,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, customer_id, campaign_id),
  FOREIGN KEY (store_id, campaign_id) REFERENCES campaigns (store_id, id),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE CASCADE
);
CALL isolate_by_store('campaign_deliveries');
