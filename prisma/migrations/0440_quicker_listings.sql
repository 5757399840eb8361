-- `refresh_listings` plans its statements for each call, which would otherwise hold for this one too, twice a product.
ALTER FUNCTION indexed_words SET plan_cache_mode = force_generic_plan;

-- A new price changes none of a listing's words.
CREATE FUNCTION reprice_listings(ids uuid[]) RETURNS void LANGUAGE plpgsql
  SET enable_seqscan = off SET jit = off SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  IF cardinality(ids) = 0 THEN RETURN; END IF;
  -- Of two writers of one product, the second waits here and then reads what the first wrote.
  PERFORM FROM products WHERE id = ANY (ids) ORDER BY id FOR NO KEY UPDATE;
  -- As an upsert it finds each listing by its key, whatever the statistics say.
  INSERT INTO product_listings
    (store_id, product_id, status, for_sale, category_id, price, title, platform_id, title_words, keywords, words)
  SELECT l.store_id, l.product_id, l.status, l.for_sale, l.category_id, v.price, l.title, l.platform_id, l.title_words,
    l.keywords, l.words
  FROM products p,
    LATERAL (SELECT min(price) AS price FROM variants WHERE store_id = p.store_id AND product_id = p.id) v,
    LATERAL (SELECT * FROM product_listings WHERE store_id = p.store_id AND product_id = p.id OFFSET 0) l
  WHERE p.id = ANY (ids) AND l.price <> v.price
  ON CONFLICT (store_id, product_id) DO UPDATE SET price = excluded.price;
END $$;

CREATE OR REPLACE FUNCTION list_changed_variants() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  changed uuid[];
BEGIN
  IF TG_OP <> 'UPDATE' THEN
    PERFORM refresh_listings(ARRAY(SELECT DISTINCT product_id FROM changed_rows));
    RETURN NULL;
  END IF;
  changed := ARRAY(SELECT DISTINCT product_id FROM (
    SELECT id, product_id, title, sku, price FROM new_rows EXCEPT SELECT id, product_id, title, sku, price FROM old_rows) edited);
  IF EXISTS (SELECT id, product_id, title, sku FROM new_rows EXCEPT SELECT id, product_id, title, sku FROM old_rows) THEN
    PERFORM refresh_listings(changed);
  ELSE
    PERFORM reprice_listings(changed);
  END IF;
  RETURN NULL;
END $$;

-- Only the listings whose words changed are taken apart, and words are written in the order of their indexes.
CREATE OR REPLACE FUNCTION keep_product_words() RETURNS trigger LANGUAGE plpgsql
  SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  listings constant text := 'SELECT store_id, product_id, for_sale, platform_id, title_words, keywords, words FROM ';
  changed constant text := CASE TG_OP WHEN 'UPDATE' THEN '(' || listings || '%s EXCEPT ' || listings || '%s) changed' ELSE '%s' END;
  words_of constant text := 'SELECT store_id, product_id, for_sale, word, platform_id,
    CASE WHEN word = ANY (title_words) THEN least(cardinality(title_words), 99) WHEN word = ANY (keywords) THEN 100 END
    FROM ' || changed || ', unnest(words) word';
  old_words constant text := format(words_of, 'old_rows', 'new_rows');
  new_words constant text := format(words_of, 'new_rows', 'old_rows');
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
    EXECUTE 'INSERT INTO product_words ' || new_words || except_old || ' ORDER BY word, product_id';
  END IF;
  RETURN NULL;
END $$;
