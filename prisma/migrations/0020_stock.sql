-- A UUIDv7 with the microseconds in it, for rows that are made by a trigger or many at a time.
CREATE FUNCTION new_stock_id() RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  micros bigint := extract(epoch FROM clock_timestamp()) * 1000000;
BEGIN
  RETURN lpad(to_hex(micros / 1000), 12, '0') || '7' || lpad(to_hex(micros % 1000 * 4), 3, '0')
    || replace(right(gen_random_uuid()::text, 17), '-', '');
END $$;

CREATE TABLE warehouses (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  name citext NOT NULL,
  address text NOT NULL DEFAULT '',
  UNIQUE (store_id, id),
  UNIQUE (store_id, name)
);
CALL isolate_by_store('warehouses');

CREATE TABLE bins (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  warehouse_id uuid NOT NULL,
  name citext NOT NULL,
  is_default boolean NOT NULL DEFAULT false,
  UNIQUE (store_id, id),
  UNIQUE (store_id, warehouse_id, name),
  FOREIGN KEY (store_id, warehouse_id) REFERENCES warehouses (store_id, id) ON DELETE CASCADE
);
CREATE UNIQUE INDEX one_default_bin ON bins (store_id) WHERE is_default;
CALL isolate_by_store('bins');

-- The warehouse takes the store's name and the bin a code, as neither needs translating.
CREATE PROCEDURE add_first_warehouse(store uuid, store_name text) LANGUAGE sql AS $$
  WITH warehouse AS (INSERT INTO warehouses (id, store_id, name) VALUES (new_stock_id(), store, store_name) RETURNING id)
  INSERT INTO bins (id, store_id, warehouse_id, name, is_default) SELECT new_stock_id(), store, id, 'A-1', true FROM warehouse;
$$;
CREATE FUNCTION give_store_a_warehouse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  CALL add_first_warehouse(NEW.id, NEW.name);
  RETURN NULL;
END $$;
CREATE TRIGGER give_store_a_warehouse AFTER INSERT ON stores FOR EACH ROW EXECUTE FUNCTION give_store_a_warehouse();
DO $$
DECLARE
  store record;
BEGIN
  FOR store IN SELECT id, name FROM stores LOOP
    CALL add_first_warehouse(store.id, store.name);
  END LOOP;
END $$;

-- A variant's totals. Whoever changes its stock locks this row first.
CREATE TABLE stock_levels (
  variant_id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  on_hand integer NOT NULL DEFAULT 0,
  reserved integer NOT NULL DEFAULT 0,
  CHECK (reserved >= 0 AND on_hand >= reserved),
  FOREIGN KEY (store_id, variant_id) REFERENCES variants (store_id, id) ON DELETE CASCADE
);
CALL isolate_by_store('stock_levels');

-- A row exists only while the bin holds some, so the foreign key is what keeps such a bin from being deleted.
CREATE TABLE bin_stock (
  variant_id uuid NOT NULL,
  bin_id uuid NOT NULL,
  store_id uuid NOT NULL,
  quantity integer NOT NULL CHECK (quantity > 0),
  PRIMARY KEY (variant_id, bin_id),
  FOREIGN KEY (store_id, variant_id) REFERENCES variants (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, bin_id) REFERENCES bins (store_id, id)
);
CREATE INDEX ON bin_stock (bin_id);
CALL isolate_by_store('bin_stock');

CREATE TABLE stock_reservations (
  order_id uuid NOT NULL,
  variant_id uuid NOT NULL,
  store_id uuid NOT NULL,
  quantity integer NOT NULL CHECK (quantity > 0),
  PRIMARY KEY (order_id, variant_id),
  FOREIGN KEY (store_id, variant_id) REFERENCES variants (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON stock_reservations (variant_id);
CALL isolate_by_store('stock_reservations');

-- The ledger. It copies names in place of foreign keys: an entry outlives its variant, its bin and its author.
CREATE TABLE stock_movements (
  id uuid PRIMARY KEY DEFAULT new_stock_id(),
  store_id uuid NOT NULL REFERENCES stores,
  kind text NOT NULL CHECK (kind IN ('receipt', 'issue', 'transfer', 'count', 'sale', 'return')),
  quantity integer NOT NULL CHECK (quantity <> 0 OR kind = 'count'),
  variant_id uuid NOT NULL,
  item text NOT NULL,
  sku text,
  bin_id uuid NOT NULL,
  bin text NOT NULL,
  reason text NOT NULL,
  order_id uuid,
  actor_id uuid,
  actor text,
  created_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id)
);
CREATE INDEX ON stock_movements (variant_id, id);
CREATE INDEX ON stock_movements (order_id) WHERE order_id IS NOT NULL;
CALL isolate_by_store('stock_movements');

CREATE FUNCTION keep_stock_ledger() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE 'The stock ledger is append-only';
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON stock_movements EXECUTE FUNCTION keep_stock_ledger();

-- Quantities change here and nowhere else, so they are the sum of the ledger.
-- EXECUTE plans each time: a plan kept from one entry would not suit an import's hundred thousand.
CREATE FUNCTION apply_stock_movements() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE 'MERGE INTO bin_stock held
    USING (SELECT store_id, variant_id, bin_id, sum(quantity) AS quantity FROM added
           GROUP BY 1, 2, 3 HAVING sum(quantity) <> 0) change
    ON held.variant_id = change.variant_id AND held.bin_id = change.bin_id
    WHEN MATCHED AND held.quantity + change.quantity = 0 THEN DELETE
    WHEN MATCHED THEN UPDATE SET quantity = held.quantity + change.quantity
    WHEN NOT MATCHED THEN INSERT (store_id, variant_id, bin_id, quantity)
      VALUES (change.store_id, change.variant_id, change.bin_id, change.quantity)';
  EXECUTE 'MERGE INTO stock_levels total
    USING (SELECT store_id, variant_id, sum(quantity) AS quantity FROM added
           GROUP BY 1, 2 HAVING sum(quantity) <> 0) change
    ON total.variant_id = change.variant_id
    WHEN MATCHED THEN UPDATE SET on_hand = total.on_hand + change.quantity
    WHEN NOT MATCHED THEN INSERT (store_id, variant_id, on_hand) VALUES (change.store_id, change.variant_id, change.quantity)';
  RETURN NULL;
END $$;
CREATE TRIGGER apply_stock_movements AFTER INSERT ON stock_movements
  REFERENCING NEW TABLE AS added EXECUTE FUNCTION apply_stock_movements();
