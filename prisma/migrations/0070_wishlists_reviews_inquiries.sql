CREATE TABLE wishlist_items (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  customer_id uuid NOT NULL,
  product_id uuid NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, customer_id, product_id),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, product_id) REFERENCES products (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON wishlist_items (store_id, product_id);
CALL isolate_by_store('wishlist_items');

CREATE TABLE reviews (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  product_id uuid NOT NULL,
  customer_id uuid NOT NULL,
  rating integer NOT NULL CHECK (rating BETWEEN 1 AND 5),
  body text NOT NULL,
  -- Set while an admin keeps the review out of the shop.
  hidden_reason text,
  reply text,
  replied_at timestamptz(3),
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, customer_id, product_id),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, product_id) REFERENCES products (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON reviews (store_id, product_id, id);
CALL isolate_by_store('reviews');

CREATE TABLE inquiries (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  number integer NOT NULL,
  customer_id uuid NOT NULL,
  product_id uuid,
  subject text NOT NULL,
  status text NOT NULL DEFAULT 'open' CHECK (status IN ('open', 'answered', 'closed')),
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  updated_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  UNIQUE (store_id, number),
  FOREIGN KEY (store_id, customer_id) REFERENCES customers (store_id, id) ON DELETE CASCADE,
  FOREIGN KEY (store_id, product_id) REFERENCES products (store_id, id) ON DELETE SET NULL (product_id)
);
CREATE INDEX ON inquiries (store_id, customer_id);
CREATE INDEX ON inquiries (store_id, product_id);
CALL isolate_by_store('inquiries');

CREATE TABLE inquiry_messages (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL,
  inquiry_id uuid NOT NULL,
  -- The member who wrote it; null for the customer's own.
  member_email text,
  body text NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (store_id, id),
  FOREIGN KEY (store_id, inquiry_id) REFERENCES inquiries (store_id, id) ON DELETE CASCADE
);
CREATE INDEX ON inquiry_messages (store_id, inquiry_id);
CALL isolate_by_store('inquiry_messages');
