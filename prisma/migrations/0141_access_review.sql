-- Since when the use of each permission has been recorded. A migration that comes with a new permission adds its row.
CREATE TABLE recorded_permissions (
  permission text PRIMARY KEY,
  since timestamptz(3) NOT NULL DEFAULT now()
);
INSERT INTO recorded_permissions (permission) SELECT regexp_split_to_table(
  'dashboard.view products.view products.create products.edit products.delete products.import products.export
  stock.view stock.edit stock.receive stock.issue stock.transfer warehouses.view warehouses.create warehouses.edit
  warehouses.delete bins.view bins.create bins.edit bins.delete orders.view orders.edit orders.cancel orders.refund
  orders.export customers.view customers.edit customers.delete customers.import customers.export reviews.view
  reviews.reply inquiries.view inquiries.reply marketing.view marketing.create marketing.edit marketing.delete
  marketing.send reports.view reports.financial reports.export payouts.view payouts.request settings.view
  settings.edit settings.theme settings.domains team.view team.invite team.edit team.remove roles.view roles.create
  roles.edit roles.delete audit.view audit.export integrations.view integrations.manage approvals.view
  approvals.decide', '\s+');

-- What a member's role gave them before each change, from which the review knows how long they have held a permission.
-- Triggers write it, so that no way of changing a role can forget to.
CREATE TABLE past_access (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  store_id uuid NOT NULL,
  user_id uuid NOT NULL,
  preset text,
  permissions text[] NOT NULL DEFAULT '{}',
  ended_at timestamptz(3) NOT NULL,
  FOREIGN KEY (store_id, user_id) REFERENCES memberships (store_id, user_id) ON DELETE CASCADE
);
CREATE INDEX ON past_access (store_id, user_id);
CALL isolate_by_store('past_access');

-- These tell the triggers the application's time, by which the review is judged. Plain SQL falls back on the server's.
ALTER TABLE memberships ADD updated_at timestamptz(3) NOT NULL DEFAULT now();
ALTER TABLE roles ADD updated_at timestamptz(3) NOT NULL DEFAULT now();

CREATE FUNCTION keep_access_of_member() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE changed_at timestamptz := greatest(NEW.updated_at, now());
BEGIN
  IF NOT OLD.is_active OR OLD.expires_at <= changed_at THEN
    INSERT INTO past_access (store_id, user_id, ended_at) VALUES (OLD.store_id, OLD.user_id, changed_at);
  ELSIF OLD.role_id <> NEW.role_id THEN
    INSERT INTO past_access (store_id, user_id, preset, permissions, ended_at)
    SELECT OLD.store_id, OLD.user_id, preset, permissions, changed_at FROM roles WHERE id = OLD.role_id;
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER keep_past_access AFTER UPDATE ON memberships FOR EACH ROW
  WHEN ((OLD.role_id, OLD.is_active, OLD.expires_at) IS DISTINCT FROM (NEW.role_id, NEW.is_active, NEW.expires_at))
  EXECUTE FUNCTION keep_access_of_member();

CREATE FUNCTION keep_access_of_holders() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO past_access (store_id, user_id, permissions, ended_at)
  SELECT store_id, user_id, OLD.permissions, greatest(NEW.updated_at, now())
  FROM memberships WHERE store_id = OLD.store_id AND role_id = OLD.id;
  RETURN NULL;
END $$;
CREATE TRIGGER keep_past_access AFTER UPDATE ON roles FOR EACH ROW
  WHEN (NOT NEW.permissions <@ OLD.permissions) EXECUTE FUNCTION keep_access_of_holders();
