CREATE TABLE webhooks (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  maker_id uuid REFERENCES users ON DELETE SET NULL,
  url text NOT NULL,
  description text NOT NULL DEFAULT '',
  events text[] NOT NULL,
  secret text NOT NULL,
  previous_secret text,
  rotated_at timestamptz(3),
  disabled_reason text CHECK (disabled_reason IN ('by_hand', 'gone', 'failing')),
  failures integer NOT NULL DEFAULT 0,
  failing_since timestamptz(3),
  paused_until timestamptz(3),
  created_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id)
);
CREATE INDEX ON webhooks (maker_id);
CALL isolate_by_store('webhooks');

-- It names its subject and holds no payload, so there is nothing in it to erase with a customer.
CREATE TABLE webhook_deliveries (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  webhook_id uuid NOT NULL,
  event text NOT NULL,
  subject_id uuid NOT NULL,
  warehouse_ids uuid[] NOT NULL DEFAULT '{}',
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'delivered', 'failed', 'skipped')),
  attempts integer NOT NULL DEFAULT 0,
  response_status integer,
  fault text,
  created_at timestamptz(3) NOT NULL,
  attempted_at timestamptz(3),
  next_attempt_at timestamptz(3),
  CHECK ((status = 'pending') = (next_attempt_at IS NOT NULL)),
  FOREIGN KEY (store_id, webhook_id) REFERENCES webhooks (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON webhook_deliveries (webhook_id, id);
CREATE INDEX ON webhook_deliveries (webhook_id, next_attempt_at, id) WHERE next_attempt_at IS NOT NULL;
CREATE INDEX ON webhook_deliveries (created_at);
CALL isolate_by_store('webhook_deliveries');

-- Until when one job is sending a store's deliveries.
CREATE TABLE webhook_turns (
  store_id uuid PRIMARY KEY REFERENCES stores,
  ends_at timestamptz(3) NOT NULL
);
CALL isolate_by_store('webhook_turns');

-- What a statement changed, in one row however many things that was. With a foreign key or a unique index here, a
-- checkout could wait for an import, or fail because a webhook is being deleted.
CREATE TABLE webhook_outbox (
  store_id uuid NOT NULL,
  webhook_id uuid NOT NULL,
  transaction_id xid8 NOT NULL DEFAULT pg_current_xact_id(),
  event text NOT NULL,
  subject_ids uuid[] NOT NULL,
  warehouse_id uuid,
  created_at timestamptz(3) NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX ON webhook_outbox (store_id);
-- A publication for all tables refuses deletes from a table that has no identity.
ALTER TABLE webhook_outbox REPLICA IDENTITY FULL;
CALL isolate_by_store('webhook_outbox');

-- An event's topic is its first word. A webhook hears of its whole topic, as only that tells a new thing from a changed one.
CREATE FUNCTION webhooks_on(store uuid, topic text) RETURNS uuid[] LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (SELECT array_agg(id) FROM webhooks WHERE store_id = store AND disabled_reason IS NULL
    AND EXISTS (SELECT FROM unnest(events) event WHERE split_part(event, '.', 1) = topic));
END $$;

CREATE PROCEDURE tell_webhooks(store uuid, event text, subjects uuid[], warehouse uuid DEFAULT NULL) LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO webhook_outbox (store_id, webhook_id, event, subject_ids, warehouse_id)
  SELECT store, unnest(webhooks_on(store, split_part(event, '.', 1))), event, subjects, warehouse;
  -- One job for each transaction and store.
  IF FOUND AND current_setting('storekeep.webhooks_told', true) IS DISTINCT FROM store::text THEN
    PERFORM enqueue_job('send_webhooks', json_build_object('storeId', store), NULL, 25),
      set_config('storekeep.webhooks_told', store::text, true);
  END IF;
END $$;

-- The arguments are a topic, and a query of (store, event, subject, warehouse) that runs only if somebody listens.
CREATE FUNCTION catch_webhook_events() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  store uuid;
  caught record;
BEGIN
  FOR store IN SELECT DISTINCT store_id FROM changed LOOP
    CONTINUE WHEN webhooks_on(store, TG_ARGV[0]) IS NULL;
    FOR caught IN EXECUTE format(
      'SELECT event::text, array_agg(DISTINCT subject) AS subjects, warehouse::uuid
       FROM (%s) caught (store, event, subject, warehouse) WHERE store = $1 GROUP BY 1, 3', TG_ARGV[1]) USING store
    LOOP
      CALL tell_webhooks(store, caught.event, caught.subjects, caught.warehouse);
    END LOOP;
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER webhooks_inserted AFTER INSERT ON orders REFERENCING NEW TABLE AS changed
  EXECUTE FUNCTION catch_webhook_events('order', $$SELECT store_id, 'order.created', id, NULL FROM changed$$);
CREATE TRIGGER webhooks_updated AFTER UPDATE ON orders REFERENCING NEW TABLE AS changed OLD TABLE AS earlier
  EXECUTE FUNCTION catch_webhook_events('order', $$
    SELECT store_id, event, id, NULL FROM changed JOIN earlier USING (store_id, id), LATERAL (VALUES
      ('order.paid', earlier.paid_at IS NULL AND changed.paid_at IS NOT NULL),
      ('order.shipped', earlier.shipped_at IS NULL AND changed.shipped_at IS NOT NULL),
      ('order.delivered', earlier.delivered_at IS NULL AND changed.delivered_at IS NOT NULL),
      ('order.cancelled', earlier.cancelled_at IS NULL AND changed.cancelled_at IS NOT NULL),
      ('order.updated', to_jsonb(earlier) <> to_jsonb(changed))) step (event, happened) WHERE happened$$);
CREATE TRIGGER webhooks_inserted AFTER INSERT ON refunds REFERENCING NEW TABLE AS changed
  EXECUTE FUNCTION catch_webhook_events('order', $$
    SELECT store_id, unnest(ARRAY['order.refunded', 'order.updated']), order_id, NULL FROM changed$$);

CREATE TRIGGER webhooks_inserted AFTER INSERT ON products REFERENCING NEW TABLE AS changed
  EXECUTE FUNCTION catch_webhook_events('product', $$SELECT store_id, 'product.created', id, NULL FROM changed$$);
CREATE TRIGGER webhooks_updated AFTER UPDATE ON products REFERENCING NEW TABLE AS changed OLD TABLE AS earlier
  EXECUTE FUNCTION catch_webhook_events('product', $$
    SELECT store_id, 'product.updated', id, NULL FROM changed JOIN earlier USING (store_id, id)
    WHERE to_jsonb(earlier) - 'version' - 'updated_at' <> to_jsonb(changed) - 'version' - 'updated_at'$$);
CREATE TRIGGER webhooks_deleted AFTER DELETE ON products REFERENCING OLD TABLE AS changed
  EXECUTE FUNCTION catch_webhook_events('product', $$SELECT store_id, 'product.deleted', id, NULL FROM changed$$);

DO $do$
DECLARE
  part text;
  every_row constant text := $$SELECT store_id, 'product.updated', product_id, NULL FROM changed$$;
  altered_rows constant text := $$SELECT store_id, 'product.updated', changed.product_id, NULL
    FROM changed JOIN earlier USING (store_id, id) WHERE to_jsonb(earlier) <> to_jsonb(changed)$$;
BEGIN
  FOREACH part IN ARRAY ARRAY['variants', 'product_images'] LOOP
    EXECUTE format($$
      CREATE TRIGGER webhooks_inserted AFTER INSERT ON %1$I REFERENCING NEW TABLE AS changed
        EXECUTE FUNCTION catch_webhook_events('product', %2$L);
      CREATE TRIGGER webhooks_deleted AFTER DELETE ON %1$I REFERENCING OLD TABLE AS changed
        EXECUTE FUNCTION catch_webhook_events('product', %2$L);
      CREATE TRIGGER webhooks_updated AFTER UPDATE ON %1$I REFERENCING NEW TABLE AS changed OLD TABLE AS earlier
        EXECUTE FUNCTION catch_webhook_events('product', %3$L)$$, part, every_row, altered_rows);
  END LOOP;
END $do$;

CREATE TRIGGER webhooks_inserted AFTER INSERT ON stock_movements REFERENCING NEW TABLE AS changed
  EXECUTE FUNCTION catch_webhook_events('stock', $$
    SELECT store_id, 'stock.changed', variant_id, warehouse_id
    FROM changed LEFT JOIN (SELECT store_id, id AS bin_id, warehouse_id FROM bins) bins USING (store_id, bin_id)
    WHERE quantity <> 0$$);
-- A reservation belongs to no warehouse.
CREATE TRIGGER webhooks_updated AFTER UPDATE ON stock_levels REFERENCING NEW TABLE AS changed OLD TABLE AS earlier
  EXECUTE FUNCTION catch_webhook_events('stock', $$
    SELECT store_id, 'stock.changed', variant_id, NULL FROM changed JOIN earlier USING (store_id, variant_id)
    WHERE earlier.reserved <> changed.reserved$$);

CREATE TRIGGER webhooks_inserted AFTER INSERT ON memberships REFERENCING NEW TABLE AS changed
  EXECUTE FUNCTION catch_webhook_events('member', $$SELECT store_id, 'member.created', user_id, NULL FROM changed$$);
CREATE TRIGGER webhooks_updated AFTER UPDATE ON memberships REFERENCING NEW TABLE AS changed OLD TABLE AS earlier
  EXECUTE FUNCTION catch_webhook_events('member', $$
    SELECT store_id, 'member.updated', user_id, NULL FROM changed JOIN earlier USING (store_id, user_id)
    WHERE (earlier.role_id, earlier.is_active, earlier.expires_at)
      IS DISTINCT FROM (changed.role_id, changed.is_active, changed.expires_at)$$);
CREATE TRIGGER webhooks_deleted AFTER DELETE ON memberships REFERENCING OLD TABLE AS changed
  EXECUTE FUNCTION catch_webhook_events('member', $$SELECT store_id, 'member.deleted', user_id, NULL FROM changed$$);
CREATE TRIGGER webhooks_updated AFTER UPDATE ON roles REFERENCING NEW TABLE AS changed OLD TABLE AS earlier
  EXECUTE FUNCTION catch_webhook_events('member', $$
    SELECT changed.store_id, 'member.updated', user_id, NULL FROM changed JOIN earlier USING (id)
    JOIN memberships ON memberships.store_id = changed.store_id AND role_id = changed.id
    WHERE earlier.name::text <> changed.name::text$$);

-- An owner is on the team with no membership.
CREATE FUNCTION catch_new_owner() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  gone uuid[] := ARRAY(SELECT owner_id FROM merchants WHERE id = OLD.merchant_id);
  come uuid[] := ARRAY(SELECT owner_id FROM merchants WHERE id = NEW.merchant_id);
BEGIN
  CALL tell_webhooks(NEW.id, 'member.deleted', gone);
  CALL tell_webhooks(NEW.id, 'member.created', come);
  RETURN NULL;
END $$;
CREATE TRIGGER webhooks_handed_over AFTER UPDATE OF merchant_id ON stores
  FOR EACH ROW WHEN (OLD.merchant_id <> NEW.merchant_id) EXECUTE FUNCTION catch_new_owner();

-- People change their names from outside any store, so the scope is widened for as long as this takes.
CREATE FUNCTION catch_renamed_member() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  scope_before text := coalesce(current_setting('storekeep.everything', true), '');
  store uuid;
BEGIN
  PERFORM set_config('storekeep.everything', 'on', true);
  FOR store IN SELECT store_id FROM memberships WHERE user_id = NEW.id
    UNION SELECT stores.id FROM stores JOIN merchants ON merchants.id = merchant_id WHERE owner_id = NEW.id
  LOOP
    CALL tell_webhooks(store, 'member.updated', ARRAY[NEW.id]);
  END LOOP;
  PERFORM set_config('storekeep.everything', scope_before, true);
  RETURN NULL;
END $$;
CREATE TRIGGER webhooks_renamed AFTER UPDATE OF email, first_name, last_name ON users FOR EACH ROW
  WHEN ((OLD.email, OLD.first_name, OLD.last_name) <> (NEW.email, NEW.first_name, NEW.last_name))
  EXECUTE FUNCTION catch_renamed_member();
