CREATE INDEX orders_by_payment_time ON orders (store_id, paid_at) WHERE paid_at IS NOT NULL;
CREATE INDEX customers_by_creation_time ON customers (store_id, created_at);

ALTER TABLE ledger_entries ADD FOREIGN KEY (store_id, order_id) REFERENCES orders (store_id, id);
