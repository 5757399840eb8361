CREATE EXTENSION IF NOT EXISTS citext;

CREATE TABLE installation (
  id boolean PRIMARY KEY DEFAULT true CHECK (id),
  require_admin_second_factor boolean NOT NULL DEFAULT false
);
INSERT INTO installation DEFAULT VALUES;

CREATE TYPE user_role AS ENUM ('super_admin', 'platform_admin', 'merchant_owner', 'store_member');
CREATE TABLE users (
  id uuid PRIMARY KEY,
  username citext NOT NULL UNIQUE,
  email text NOT NULL UNIQUE CHECK (email = lower(btrim(email))),
  first_name text NOT NULL DEFAULT '',
  last_name text NOT NULL DEFAULT '',
  role user_role NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TABLE platforms (
  id uuid PRIMARY KEY,
  code text NOT NULL UNIQUE CHECK (code = lower(code)),
  name text NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TABLE admin_platforms (
  user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  platform_id uuid NOT NULL REFERENCES platforms ON DELETE CASCADE,
  PRIMARY KEY (user_id, platform_id)
);

CREATE TABLE merchants (
  id uuid PRIMARY KEY,
  name text NOT NULL,
  owner_id uuid NOT NULL UNIQUE REFERENCES users ON DELETE CASCADE,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TYPE store_status AS ENUM ('active', 'suspended', 'closed');
CREATE TABLE stores (
  id uuid PRIMARY KEY,
  platform_id uuid NOT NULL REFERENCES platforms,
  merchant_id uuid NOT NULL REFERENCES merchants,
  code text NOT NULL UNIQUE CHECK (code = lower(code)),
  name text NOT NULL,
  description text NOT NULL DEFAULT '',
  contact_email text,
  status store_status NOT NULL DEFAULT 'active',
  currency text NOT NULL DEFAULT 'EUR',
  time_zone text NOT NULL DEFAULT 'UTC',
  require_second_factor boolean NOT NULL DEFAULT false,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE INDEX ON stores (platform_id);
CREATE INDEX ON stores (merchant_id);

-- The scope of a transaction: one store, some platforms, one user's own memberships, everything, or nothing.
CREATE FUNCTION scope_store() RETURNS uuid LANGUAGE sql STABLE
  RETURN nullif(current_setting('storekeep.store', true), '')::uuid;
CREATE FUNCTION scope_platforms() RETURNS uuid[] LANGUAGE sql STABLE
  RETURN string_to_array(current_setting('storekeep.platforms', true), ',')::uuid[];
CREATE FUNCTION scope_user() RETURNS uuid LANGUAGE sql STABLE
  RETURN nullif(current_setting('storekeep.user', true), '')::uuid;
CREATE FUNCTION scope_everything() RETURNS boolean LANGUAGE sql STABLE
  RETURN coalesce(current_setting('storekeep.everything', true) = 'on', false);

-- Every store-owned table is passed to this. The sub-selects are evaluated once a statement, not once a row.
CREATE PROCEDURE isolate_by_store(target regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
  EXECUTE format(
    'CREATE POLICY in_scope ON %s USING (
       store_id = (SELECT scope_store())
       OR (SELECT scope_everything())
       OR store_id IN (SELECT id FROM stores WHERE platform_id = ANY (scope_platforms())))', target);
END $$;

CREATE TABLE counters (
  store_id uuid NOT NULL REFERENCES stores,
  name text NOT NULL,
  value integer NOT NULL,
  PRIMARY KEY (store_id, name)
);
CALL isolate_by_store('counters');
