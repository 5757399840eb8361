-- A store without a row sells on the defaults, which are defined in code.
CREATE TABLE selling_settings (
  store_id uuid PRIMARY KEY REFERENCES stores,
  tax_basis_points integer NOT NULL CHECK (tax_basis_points BETWEEN 0 AND 10000),
  tax_included boolean NOT NULL,
  tax_shipping boolean NOT NULL,
  bank_transfer boolean NOT NULL,
  cash_on_delivery boolean NOT NULL,
  bank_details text NOT NULL,
  unpaid_hours integer CHECK (unpaid_hours > 0),
  seller_name text NOT NULL,
  seller_address text NOT NULL,
  seller_tax_number text NOT NULL,
  CONSTRAINT selling_settings_some_payment CHECK (bank_transfer OR cash_on_delivery)
);
CALL isolate_by_store('selling_settings');

CREATE TABLE shipping_methods (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  name citext NOT NULL,
  description text NOT NULL DEFAULT '',
  price bigint NOT NULL CHECK (price >= 0),
  free_from bigint CHECK (free_from >= 0),
  countries text[] NOT NULL DEFAULT '{}',
  UNIQUE (store_id, id),
  UNIQUE (store_id, name)
);
CALL isolate_by_store('shipping_methods');
