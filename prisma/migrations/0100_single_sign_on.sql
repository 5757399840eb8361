-- One provider for each store, and one with no store for the admins. `endpoints` is what discovery said when it was saved.
CREATE TABLE sso_providers (
  id uuid PRIMARY KEY,
  store_id uuid UNIQUE NULLS NOT DISTINCT REFERENCES stores,
  name text NOT NULL,
  issuer text NOT NULL,
  client_id text NOT NULL,
  encrypted_secret text NOT NULL,
  checks_second_factor boolean NOT NULL,
  endpoints jsonb NOT NULL
);
CALL isolate_by_store('sso_providers');
CREATE POLICY admins ON sso_providers USING (store_id IS NULL AND (SELECT scope_store()) IS NULL);
-- For the security page, which belongs to no one store.
CREATE POLICY own ON sso_providers FOR SELECT USING (store_id IN (
  SELECT store_id FROM memberships WHERE user_id = scope_user()
  UNION ALL SELECT s.id FROM stores s JOIN merchants m ON m.id = s.merchant_id WHERE m.owner_id = scope_user()));

-- Who someone is at a provider. `email` is what the provider called them, and only ever shown.
CREATE TABLE sso_links (
  id uuid PRIMARY KEY,
  provider_id uuid NOT NULL REFERENCES sso_providers ON DELETE CASCADE,
  subject text NOT NULL,
  user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  email text,
  created_at timestamptz(3) NOT NULL,
  last_used_at timestamptz(3),
  UNIQUE (provider_id, subject),
  UNIQUE (user_id, provider_id)
);

-- One trip to a provider. The row outlives its use, so that its nonce cannot be announced a second time.
CREATE TABLE sso_attempts (
  nonce_hash text PRIMARY KEY,
  provider_id uuid NOT NULL REFERENCES sso_providers ON DELETE CASCADE,
  device_hash text NOT NULL,
  stage text NOT NULL CHECK (stage IN ('started', 'mailed', 'needs_factor', 'over')),
  session_id uuid,
  subject text,
  email text,
  mailed_hash text UNIQUE,
  created_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
CREATE INDEX ON sso_attempts (provider_id, device_hash);

-- A row that hangs on a provider is in scope exactly when the provider is.
ALTER TABLE sso_links ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY with_provider ON sso_links USING (EXISTS (SELECT FROM sso_providers p WHERE p.id = provider_id));
ALTER TABLE sso_attempts ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY with_provider ON sso_attempts USING (EXISTS (SELECT FROM sso_providers p WHERE p.id = provider_id));

-- A session ends with the link that opened it, and so with its provider.
ALTER TABLE sessions ADD sso_link_id uuid REFERENCES sso_links ON DELETE CASCADE;
CREATE INDEX ON sessions (sso_link_id) WHERE sso_link_id IS NOT NULL;

-- A member who becomes the owner loses their membership, but keeps their link.
CREATE FUNCTION end_sso_link() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM sso_links WHERE user_id = OLD.user_id
    AND provider_id IN (SELECT id FROM sso_providers WHERE store_id = OLD.store_id) AND NOT EXISTS (
      SELECT FROM stores s JOIN merchants m ON m.id = s.merchant_id WHERE s.id = OLD.store_id AND m.owner_id = OLD.user_id);
  RETURN NULL;
END $$;
CREATE TRIGGER on_removal_end_sso_link AFTER DELETE ON memberships FOR EACH ROW EXECUTE FUNCTION end_sso_link();
