-- An identity provider switches a membership off and on; `expires_at` ends it by the clock alone.
ALTER TABLE memberships ADD expires_at timestamptz(3), ADD is_active boolean NOT NULL DEFAULT true;
ALTER TABLE invitations ADD access_expires_at timestamptz(3);

-- No warehouses means all of them. There is no foreign key, so that deleting a role's last one does not free it.
-- The copies of a role that an owner defines for all their stores have one `shared_id`.
ALTER TABLE roles
  ADD refund_limit bigint CHECK (refund_limit >= 0),
  ADD daily_refund_limit bigint CHECK (daily_refund_limit >= 0),
  ADD warehouse_ids uuid[] NOT NULL DEFAULT '{}',
  ADD shared_id uuid;

CREATE TABLE grants (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  user_id uuid NOT NULL,
  permission text NOT NULL,
  granted_by text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3),
  UNIQUE (store_id, user_id, permission),
  FOREIGN KEY (store_id, user_id) REFERENCES memberships (store_id, user_id) ON DELETE CASCADE
);
CALL isolate_by_store('grants');

CREATE TABLE access_requests (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  user_id uuid NOT NULL,
  permission text NOT NULL,
  reason text NOT NULL,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'granted', 'declined')),
  decided_by text,
  granted_until timestamptz(3),
  created_at timestamptz(3) NOT NULL,
  FOREIGN KEY (store_id, user_id) REFERENCES memberships (store_id, user_id) ON DELETE CASCADE
);
CREATE INDEX ON access_requests (store_id, id);
CREATE UNIQUE INDEX access_requests_permission_key ON access_requests (store_id, user_id, permission) WHERE status = 'pending';
CALL isolate_by_store('access_requests');

CREATE TABLE api_keys (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  purpose text NOT NULL CHECK (purpose IN ('api', 'scim')),
  name text NOT NULL,
  permissions text[] NOT NULL,
  secret_hash text NOT NULL UNIQUE,
  hint text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3) NOT NULL,
  last_used_at timestamptz(3)
);
CREATE INDEX ON api_keys (store_id, user_id);
CREATE INDEX ON api_keys (user_id);
CALL isolate_by_store('api_keys');

-- An owner has no membership for a foreign key to hang on, and a member who becomes the owner keeps their keys.
CREATE FUNCTION end_keys_and_grants() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM grants WHERE store_id = OLD.store_id AND user_id = OLD.user_id;
  DELETE FROM api_keys WHERE store_id = OLD.store_id AND user_id = OLD.user_id AND NOT EXISTS (
    SELECT FROM stores s JOIN merchants m ON m.id = s.merchant_id WHERE s.id = OLD.store_id AND m.owner_id = OLD.user_id);
  RETURN NULL;
END $$;
CREATE TRIGGER on_removal AFTER DELETE ON memberships FOR EACH ROW EXECUTE FUNCTION end_keys_and_grants();
CREATE TRIGGER on_deactivation AFTER UPDATE OF is_active ON memberships
  FOR EACH ROW WHEN (OLD.is_active AND NOT NEW.is_active) EXECUTE FUNCTION end_keys_and_grants();

CREATE TABLE permission_uses (
  store_id uuid NOT NULL REFERENCES stores,
  user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  permission text NOT NULL,
  last_used_at timestamptz(3) NOT NULL,
  PRIMARY KEY (store_id, user_id, permission)
);
CREATE INDEX ON permission_uses (user_id);
CALL isolate_by_store('permission_uses');

-- A session from a store's own identity provider opens that store alone.
ALTER TABLE sessions ADD only_store_id uuid REFERENCES stores;
ALTER TABLE stores ADD require_sso boolean NOT NULL DEFAULT false;
