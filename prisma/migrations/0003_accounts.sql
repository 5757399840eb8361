CREATE TABLE accounts (
  id uuid PRIMARY KEY,
  user_id uuid UNIQUE REFERENCES users ON DELETE CASCADE,
  store_id uuid,
  customer_id uuid UNIQUE,
  is_active boolean NOT NULL DEFAULT true,
  locale text NOT NULL DEFAULT 'en',
  password_hash text,
  earlier_hashes text[] NOT NULL DEFAULT '{}',
  must_change_password boolean NOT NULL DEFAULT false,
  totp_secret text,
  pending_totp_secret text,
  last_totp_step integer NOT NULL DEFAULT 0,
  last_sign_in_at timestamptz(3),
  CHECK (num_nonnulls(user_id, customer_id) = 1 AND id = coalesce(user_id, customer_id)),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) MATCH FULL ON DELETE CASCADE
);
CALL isolate_by_store('accounts');
CREATE POLICY staff ON accounts USING (store_id IS NULL);

-- A row that hangs on an account is in scope exactly when the account is.
CREATE PROCEDURE isolate_by_account(target regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
  EXECUTE format('CREATE POLICY in_scope ON %s USING (EXISTS (SELECT FROM accounts WHERE accounts.id = account_id))', target);
END $$;

CREATE TABLE sessions (
  id uuid PRIMARY KEY,
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  address text NOT NULL,
  user_agent text NOT NULL,
  second_factor boolean NOT NULL,
  created_at timestamptz(3) NOT NULL,
  proved_at timestamptz(3) NOT NULL,
  last_seen_at timestamptz(3) NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
CREATE INDEX ON sessions (account_id);
CALL isolate_by_account('sessions');

CREATE TABLE refresh_uses (
  session_id uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
  generation integer NOT NULL,
  used_at timestamptz(3) NOT NULL,
  PRIMARY KEY (session_id, generation)
);

CREATE TABLE passkeys (
  id uuid PRIMARY KEY,
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  credential_id text NOT NULL UNIQUE,
  public_key bytea NOT NULL,
  counter bigint NOT NULL,
  name text NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  last_used_at timestamptz(3)
);
CREATE INDEX ON passkeys (account_id);
CALL isolate_by_account('passkeys');

CREATE TABLE passkey_challenges (
  challenge text PRIMARY KEY,
  expires_at timestamptz(3) NOT NULL
);

CREATE TABLE recovery_codes (
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  code_hash text NOT NULL,
  PRIMARY KEY (account_id, code_hash)
);
CALL isolate_by_account('recovery_codes');

CREATE TABLE known_devices (
  account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
  device_hash text NOT NULL,
  PRIMARY KEY (account_id, device_hash)
);
CALL isolate_by_account('known_devices');

-- `subject` is an account's id, or the hash of a name that has no account. `device` is empty for strangers.
CREATE TABLE sign_in_attempts (
  subject text NOT NULL,
  device text NOT NULL,
  failures integer NOT NULL,
  expires_at timestamptz(3) NOT NULL,
  PRIMARY KEY (subject, device)
);

CREATE UNLOGGED TABLE rate_limits (
  key varchar(255) PRIMARY KEY,
  points integer NOT NULL DEFAULT 0,
  expire bigint
);

-- Global: a link is looked up by its secret alone, and tells the runner which store to open.
CREATE TABLE email_links (
  token_hash text PRIMARY KEY,
  purpose text NOT NULL,
  subject_id uuid NOT NULL,
  store_id uuid REFERENCES stores,
  sender_id uuid,
  email text NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
CREATE INDEX ON email_links (subject_id);

CREATE TABLE data_keys (
  id uuid PRIMARY KEY,
  wrapped text NOT NULL
);

-- All that a request is judged by, in one round trip: the session, the account, the store and the membership.
CREATE FUNCTION request_facts(
  app_role text, session_id uuid, customer_store uuid, store_code text, now_at timestamptz, idle_before timestamptz
) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
  wanted stores;
  seen sessions;
  caller json;
  membership json;
BEGIN
  PERFORM set_config('role', app_role, true);
  SELECT * INTO wanted FROM stores WHERE code = store_code;
  PERFORM set_config('storekeep.store', coalesce(customer_store::text, wanted.id::text, ''), true);

  SELECT * INTO seen FROM sessions WHERE id = session_id;
  IF FOUND THEN
    SELECT json_build_object(
      'id', a.id, 'storeId', a.store_id, 'isActive', a.is_active, 'locale', a.locale,
      'mustChangePassword', a.must_change_password,
      'role', coalesce(u.role::text, 'customer'),
      'username', coalesce(u.username::text, c.email), 'email', coalesce(u.email, c.email),
      'firstName', coalesce(u.first_name, c.first_name), 'lastName', coalesce(u.last_name, c.last_name),
      'platformIds', CASE WHEN u.role = 'platform_admin'
        THEN ARRAY(SELECT platform_id FROM admin_platforms WHERE user_id = u.id) ELSE '{}' END,
      'adminsNeedSecondFactor', CASE WHEN u.role IN ('super_admin', 'platform_admin')
        THEN (SELECT require_admin_second_factor FROM installation) ELSE false END,
      'session', json_build_object(
        'id', seen.id, 'secondFactor', seen.second_factor, 'provedAt', extract(epoch FROM seen.proved_at) * 1000,
        'expired', seen.expires_at <= now_at OR seen.last_seen_at <= idle_before))
    INTO caller
    FROM accounts a LEFT JOIN users u ON u.id = a.user_id LEFT JOIN customers c ON c.id = a.customer_id
    WHERE a.id = seen.account_id;

    -- Activity is written once a minute, or when it changes which of the account's sessions was used last.
    IF seen.last_seen_at > idle_before AND (
      seen.last_seen_at < now_at - least(interval '1 minute', (now_at - idle_before) / 10)
      OR EXISTS (SELECT FROM sessions WHERE account_id = seen.account_id AND last_seen_at > seen.last_seen_at))
    THEN
      UPDATE sessions SET last_seen_at = now_at WHERE id = seen.id AND last_seen_at < now_at;
    END IF;

    SELECT json_build_object('id', r.id, 'name', r.name, 'preset', r.preset, 'permissions', r.permissions)
    INTO membership
    FROM memberships m JOIN roles r ON r.store_id = m.store_id AND r.id = m.role_id
    WHERE m.store_id = wanted.id AND m.user_id = seen.account_id;
  END IF;

  RETURN json_build_object('caller', caller, 'role', membership, 'store', CASE WHEN wanted.id IS NOT NULL THEN
    json_build_object(
      'id', wanted.id, 'platformId', wanted.platform_id, 'code', wanted.code, 'name', wanted.name,
      'description', wanted.description, 'contactEmail', wanted.contact_email, 'status', wanted.status,
      'currency', wanted.currency, 'timeZone', wanted.time_zone, 'requireSecondFactor', wanted.require_second_factor,
      'ownerId', (SELECT owner_id FROM merchants WHERE id = wanted.merchant_id)) END);
END $$;
