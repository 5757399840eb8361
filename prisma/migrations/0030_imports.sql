CREATE TABLE imports (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  user_id uuid REFERENCES users ON DELETE SET NULL,
  kind text NOT NULL CHECK (kind IN ('products', 'customers', 'invitations')),
  file_name text NOT NULL,
  locale text NOT NULL,
  dry_run boolean NOT NULL,
  fetch_images boolean NOT NULL,
  status text NOT NULL CHECK (status IN ('running', 'done', 'failed')),
  phase text NOT NULL DEFAULT 'rows' CHECK (phase IN ('rows', 'images')),
  attempts integer NOT NULL DEFAULT 0,
  processed integer NOT NULL DEFAULT 0,
  total integer NOT NULL,
  layout json NOT NULL,
  report json,
  created_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id)
);
CALL isolate_by_store('imports');

-- The rows of an upload, encrypted, as they may hold password hashes. They go when the import ends.
CREATE TABLE import_pieces (
  store_id uuid NOT NULL,
  import_id uuid NOT NULL,
  position integer NOT NULL,
  sealed text NOT NULL,
  PRIMARY KEY (import_id, position),
  FOREIGN KEY (store_id, import_id) REFERENCES imports (store_id, id) ON DELETE CASCADE
);
ALTER TABLE import_pieces ALTER sealed SET STORAGE EXTERNAL;
CALL isolate_by_store('import_pieces');

-- Images that are still to be downloaded. Their product may be deleted meanwhile.
CREATE TABLE import_images (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  import_id uuid NOT NULL,
  product_id uuid NOT NULL,
  url text NOT NULL,
  alt text NOT NULL,
  row_number integer NOT NULL,
  header text NOT NULL,
  FOREIGN KEY (store_id, import_id) REFERENCES imports (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON import_images (import_id, id);
CALL isolate_by_store('import_images');
