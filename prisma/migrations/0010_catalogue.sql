-- Global: a platform's tree is shared by all of its stores.
CREATE TABLE categories (
  id uuid PRIMARY KEY,
  platform_id uuid NOT NULL REFERENCES platforms ON DELETE CASCADE,
  parent_id uuid,
  name citext NOT NULL,
  UNIQUE (platform_id, id),
  CONSTRAINT categories_name_key UNIQUE NULLS NOT DISTINCT (platform_id, parent_id, name),
  FOREIGN KEY (platform_id, parent_id) REFERENCES categories (platform_id, id)
);

ALTER TABLE products
  ADD category_id uuid REFERENCES categories ON DELETE SET NULL,
  ADD tags text[] NOT NULL DEFAULT '{}',
  ADD options text[] NOT NULL DEFAULT '{}',
  ADD taken_down_reason text,
  ADD version integer NOT NULL DEFAULT 1;
CREATE INDEX ON products (category_id) WHERE category_id IS NOT NULL;

-- Descriptions are HTML from here on.
UPDATE products SET description =
  replace(replace(replace(replace(description, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'), E'\n', '<br />');

ALTER TABLE variants
  ADD options text[] NOT NULL DEFAULT '{}',
  ADD compare_at_price bigint CHECK (compare_at_price >= 0),
  ADD track_stock boolean NOT NULL DEFAULT true,
  ADD low_stock_threshold integer CHECK (low_stock_threshold >= 0);

-- Whoever writes a product, an editor who has it open finds out by its version.
CREATE FUNCTION next_product_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.version := OLD.version + 1;
  RETURN NEW;
END $$;
CREATE TRIGGER next_version BEFORE UPDATE ON products FOR EACH ROW EXECUTE FUNCTION next_product_version();

CREATE TABLE product_images (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  product_id uuid NOT NULL,
  position integer NOT NULL,
  alt text NOT NULL DEFAULT '',
  width integer NOT NULL,
  height integer NOT NULL,
  source_url text,
  UNIQUE (store_id, id),
  FOREIGN KEY (store_id, product_id) REFERENCES products (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON product_images (store_id, product_id);
CALL isolate_by_store('product_images');

-- Apart from product_images, so that listing images never reads their bytes.
CREATE TABLE image_files (
  store_id uuid NOT NULL,
  image_id uuid NOT NULL,
  size text NOT NULL CHECK (size IN ('small', 'large')),
  bytes bytea NOT NULL,
  PRIMARY KEY (store_id, image_id, size),
  FOREIGN KEY (store_id, image_id) REFERENCES product_images (store_id, id) ON DELETE CASCADE
);
ALTER TABLE image_files ALTER bytes SET STORAGE EXTERNAL;
CALL isolate_by_store('image_files');

CREATE TABLE themes (
  store_id uuid PRIMARY KEY REFERENCES stores,
  accent_color text CHECK (accent_color ~ '^#[0-9a-f]{6}$'),
  banner_color text CHECK (banner_color ~ '^#[0-9a-f]{6}$'),
  headline text NOT NULL DEFAULT '',
  home_text text NOT NULL DEFAULT '',
  logo_id uuid,
  logo bytea,
  CHECK ((logo_id IS NULL) = (logo IS NULL))
);
CALL isolate_by_store('themes');
