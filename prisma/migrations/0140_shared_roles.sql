-- What an owner defines once. Decisions read its copies in `roles`; this is what a store that they gain is given.
CREATE TABLE shared_roles (
  id uuid PRIMARY KEY,
  merchant_id uuid NOT NULL REFERENCES merchants ON DELETE CASCADE,
  name citext NOT NULL,
  permissions text[] NOT NULL,
  UNIQUE (merchant_id, name)
);
ALTER TABLE shared_roles ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY of_merchant ON shared_roles USING ((SELECT scope_everything()) OR merchant_id IN (
  SELECT merchant_id FROM stores WHERE id = (SELECT scope_store()) OR id IN (SELECT scope_stores())));

CREATE UNIQUE INDEX ON roles (shared_id, store_id) WHERE shared_id IS NOT NULL;
