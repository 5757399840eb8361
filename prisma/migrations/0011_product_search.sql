CREATE EXTENSION IF NOT EXISTS unaccent;
CREATE EXTENSION IF NOT EXISTS fuzzystrmatch;

-- Under row-level security only leakproof operators may use an index, which rules out LIKE, trigrams and @@.
-- So lists and search read these two tables, which need nothing but = and <. Triggers keep them, whoever writes.

CREATE TABLE product_listings (
  store_id uuid NOT NULL,
  product_id uuid NOT NULL,
  status text NOT NULL,
  for_sale boolean NOT NULL,
  category_id uuid,
  price bigint NOT NULL,
  title text COLLATE "C" NOT NULL,
  words text[] COLLATE "C" NOT NULL,
  PRIMARY KEY (store_id, product_id),
  FOREIGN KEY (store_id, product_id) REFERENCES products (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON product_listings (store_id, status, product_id);
CREATE INDEX ON product_listings (store_id, price, product_id) WHERE for_sale;
CREATE INDEX ON product_listings (store_id, title, product_id) WHERE for_sale;
CREATE INDEX ON product_listings (store_id, category_id, product_id) WHERE category_id IS NOT NULL;
CREATE INDEX ON product_listings (store_id, category_id, price, product_id) WHERE for_sale AND category_id IS NOT NULL;
CREATE INDEX ON product_listings (store_id, category_id, title, product_id) WHERE for_sale AND category_id IS NOT NULL;
CALL isolate_by_store('product_listings');

-- `for_sale` leads the word, so that a draft's words never steer what a shopper's search is corrected to.
CREATE TABLE product_words (
  store_id uuid NOT NULL,
  product_id uuid NOT NULL,
  for_sale boolean NOT NULL,
  word text COLLATE "C" NOT NULL,
  PRIMARY KEY (store_id, for_sale, word, product_id)
);
CALL isolate_by_store('product_words');

-- The words of a text, in lower case and without accents.
CREATE FUNCTION search_words(content text) RETURNS text[] LANGUAGE sql STABLE
  RETURN array_remove(regexp_split_to_array(lower(unaccent(content)), '[\s\u00a0!-/:-@[-`{-~]+'), '');

-- These run in the middle of imports, when the statistics still describe empty tables, so they are held to the indexes.
CREATE FUNCTION refresh_listings(ids uuid[]) RETURNS void LANGUAGE plpgsql
  SET enable_seqscan = off SET jit = off SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  IF cardinality(ids) = 0 THEN RETURN; END IF;
  -- Of two writers of one product, the second waits here and then reads what the first wrote.
  PERFORM FROM products WHERE id = ANY (ids) ORDER BY id FOR NO KEY UPDATE;
  INSERT INTO product_listings AS listed
  SELECT p.store_id, p.id, p.status, p.status = 'active' AND p.taken_down_reason IS NULL, p.category_id, v.price,
    left(lower(unaccent(p.title)), 60),
    ARRAY(
      SELECT left(word, 40) COLLATE "C"
      FROM unnest(search_words(concat_ws(' ', p.title, array_to_string(p.tags, ' '), v.names))) word
      UNION
      SELECT left(word, 40) COLLATE "C"
      FROM unnest(search_words(left(regexp_replace(p.description, '<[^>]*>|&[a-z]+;', ' ', 'g'), 2000))) word
      WHERE length(word) > 1
      ORDER BY 1)
  FROM products p, LATERAL (
    SELECT min(price) AS price, string_agg(concat_ws(' ', title, sku), ' ') AS names
    FROM variants WHERE store_id = p.store_id AND product_id = p.id) v
  WHERE p.id = ANY (ids) AND v.price IS NOT NULL
  ON CONFLICT (store_id, product_id) DO UPDATE
  SET status = excluded.status, for_sale = excluded.for_sale, category_id = excluded.category_id,
    price = excluded.price, title = excluded.title, words = excluded.words
  WHERE listed IS DISTINCT FROM excluded;
END $$;

CREATE FUNCTION list_changed_products() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM refresh_listings(ARRAY(SELECT id FROM (
    SELECT id, title, description, status, tags, category_id, taken_down_reason FROM new_rows EXCEPT
    SELECT id, title, description, status, tags, category_id, taken_down_reason FROM old_rows) changed));
  RETURN NULL;
END $$;
CREATE TRIGGER list_updated AFTER UPDATE ON products
  REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows EXECUTE FUNCTION list_changed_products();

-- A product is first listed when it gets its variants.
CREATE FUNCTION list_changed_variants() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' THEN
    PERFORM refresh_listings(ARRAY(SELECT DISTINCT product_id FROM (
      SELECT id, product_id, title, sku, price FROM new_rows EXCEPT
      SELECT id, product_id, title, sku, price FROM old_rows) changed));
  ELSE
    PERFORM refresh_listings(ARRAY(SELECT DISTINCT product_id FROM changed_rows));
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER list_inserted AFTER INSERT ON variants
  REFERENCING NEW TABLE AS changed_rows EXECUTE FUNCTION list_changed_variants();
CREATE TRIGGER list_updated AFTER UPDATE ON variants
  REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows EXECUTE FUNCTION list_changed_variants();
CREATE TRIGGER list_deleted AFTER DELETE ON variants
  REFERENCING OLD TABLE AS changed_rows EXECUTE FUNCTION list_changed_variants();

CREATE FUNCTION keep_product_words() RETURNS trigger LANGUAGE plpgsql
  SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  old_words constant text := 'SELECT store_id, product_id, for_sale, unnest(words) AS word FROM old_rows';
  new_words constant text := 'SELECT store_id, product_id, for_sale, unnest(words) AS word FROM new_rows';
  except_old constant text := CASE TG_OP WHEN 'UPDATE' THEN ' EXCEPT ' || old_words ELSE '' END;
  except_new constant text := CASE TG_OP WHEN 'UPDATE' THEN ' EXCEPT ' || new_words ELSE '' END;
BEGIN
  IF TG_OP <> 'INSERT' THEN
    EXECUTE 'DELETE FROM product_words WHERE ctid = ANY (ARRAY(
      SELECT (SELECT ctid FROM product_words w WHERE w.store_id = gone.store_id AND w.for_sale = gone.for_sale
        AND w.word = gone.word AND w.product_id = gone.product_id)
      FROM (' || old_words || except_new || ') gone))';
  END IF;
  IF TG_OP <> 'DELETE' THEN
    EXECUTE 'INSERT INTO product_words ' || new_words || except_old;
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER words_inserted AFTER INSERT ON product_listings
  REFERENCING NEW TABLE AS new_rows EXECUTE FUNCTION keep_product_words();
CREATE TRIGGER words_updated AFTER UPDATE ON product_listings
  REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows EXECUTE FUNCTION keep_product_words();
CREATE TRIGGER words_deleted AFTER DELETE ON product_listings
  REFERENCING OLD TABLE AS old_rows EXECUTE FUNCTION keep_product_words();

SELECT refresh_listings(ARRAY(SELECT id FROM products));
