-- A preset's row only gives it an id in the store. Its permissions are defined in code.
CREATE TABLE roles (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  name citext NOT NULL,
  preset text,
  permissions text[] NOT NULL DEFAULT '{}',
  UNIQUE (store_id, id),
  UNIQUE (store_id, name)
);
CALL isolate_by_store('roles');

CREATE TABLE memberships (
  store_id uuid NOT NULL REFERENCES stores,
  user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  role_id uuid NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY (store_id, user_id),
  FOREIGN KEY (store_id, role_id) REFERENCES roles (store_id, id)
);
CREATE INDEX ON memberships (user_id);
CREATE INDEX ON memberships (store_id, role_id);
CALL isolate_by_store('memberships');

-- For the store switcher, which belongs to no one store.
CREATE POLICY own ON memberships FOR SELECT USING (user_id = (SELECT scope_user()));
CREATE POLICY own ON roles FOR SELECT USING (id IN (SELECT role_id FROM memberships WHERE user_id = scope_user()));

CREATE TABLE invitations (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  email text NOT NULL CHECK (email = lower(btrim(email))),
  role_id uuid NOT NULL,
  inviter_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  expires_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, email),
  FOREIGN KEY (store_id, role_id) REFERENCES roles (store_id, id)
);
CALL isolate_by_store('invitations');

CREATE TABLE customers (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  number integer NOT NULL,
  email text NOT NULL CHECK (email = lower(btrim(email))),
  first_name text NOT NULL DEFAULT '',
  last_name text NOT NULL DEFAULT '',
  phone text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, email),
  UNIQUE (store_id, number)
);
CALL isolate_by_store('customers');

-- Not unique by email: a stranger's registration must not stand in the way of the owner of the address.
CREATE TABLE registrations (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  email text NOT NULL,
  first_name text NOT NULL,
  last_name text NOT NULL,
  password_hash text NOT NULL,
  receipt_hash text NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
CREATE INDEX ON registrations (store_id, email);
CALL isolate_by_store('registrations');

CREATE TABLE products (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  handle text NOT NULL,
  title text NOT NULL,
  description text NOT NULL DEFAULT '',
  status text NOT NULL DEFAULT 'draft' CHECK (status IN ('draft', 'active', 'archived')),
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  updated_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, handle)
);
CALL isolate_by_store('products');

CREATE TABLE variants (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  product_id uuid NOT NULL,
  title text NOT NULL DEFAULT '',
  sku text,
  price bigint NOT NULL CHECK (price >= 0),
  position integer NOT NULL,
  UNIQUE (store_id, id),
  -- Deferrable, so that one edit can swap the SKUs of two variants.
  CONSTRAINT variants_store_id_sku_key UNIQUE (store_id, sku) DEFERRABLE,
  FOREIGN KEY (store_id, product_id) REFERENCES products (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON variants (store_id, product_id);
CALL isolate_by_store('variants');
