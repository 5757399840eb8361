-- A store's identity provider's view of a person. `user_id` is set once they have joined the team. It has no foreign
-- key: the provider goes on naming this row in its groups after the account is gone.
CREATE TABLE scim_users (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  user_id uuid,
  email text NOT NULL CHECK (email = lower(btrim(email))),
  user_name citext NOT NULL,
  profile jsonb NOT NULL,
  is_active boolean NOT NULL,
  follows_groups boolean NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id),
  UNIQUE (store_id, user_id),
  UNIQUE (store_id, user_name)
);
CALL isolate_by_store('scim_users');

CREATE TABLE scim_groups (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  name citext NOT NULL,
  external_id text,
  role_id uuid,
  priority integer NOT NULL DEFAULT 100,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id),
  UNIQUE (store_id, name),
  FOREIGN KEY (store_id, role_id) REFERENCES roles (store_id, id)
);
CALL isolate_by_store('scim_groups');

CREATE TABLE scim_group_members (
  store_id uuid NOT NULL,
  group_id uuid NOT NULL,
  person_id uuid NOT NULL,
  PRIMARY KEY (store_id, group_id, person_id),
  FOREIGN KEY (store_id, group_id) REFERENCES scim_groups (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, person_id) REFERENCES scim_users (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON scim_group_members (store_id, person_id);
CALL isolate_by_store('scim_group_members');

CREATE TABLE scim_settings (
  store_id uuid PRIMARY KEY REFERENCES stores,
  default_role_id uuid,
  FOREIGN KEY (store_id, default_role_id) REFERENCES roles (store_id, id)
);
CALL isolate_by_store('scim_settings');

-- Ties a person to their account as they join, by whichever way. Matched by address any later, they could change it
-- and so slip out of the provider's hands.
CREATE FUNCTION tie_scim_user() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE tied uuid;
BEGIN
  SELECT id INTO tied FROM scim_users person
  WHERE store_id = NEW.store_id AND (user_id = NEW.user_id OR (
    email = (SELECT email FROM users WHERE id = NEW.user_id)
    AND NOT EXISTS (SELECT FROM memberships WHERE store_id = NEW.store_id AND user_id = person.user_id)))
  ORDER BY user_id IS NULL AND is_active DESC, user_id = NEW.user_id DESC NULLS LAST LIMIT 1;
  IF FOUND THEN
    UPDATE scim_users SET user_id = NULL, is_active = false
      WHERE store_id = NEW.store_id AND user_id = NEW.user_id AND id <> tied;
    UPDATE scim_users SET user_id = NEW.user_id, is_active = true WHERE id = tied;
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER on_joining AFTER INSERT ON memberships FOR EACH ROW EXECUTE FUNCTION tie_scim_user();
