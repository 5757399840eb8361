-- Part of the shipping can be refunded, so a yes or no cannot say how much is left.
ALTER TABLE orders DROP shipping_refunded, ADD shipping_refunded bigint NOT NULL DEFAULT 0;
UPDATE orders SET shipping_refunded = returned
FROM (SELECT order_id, sum(shipping) AS returned FROM refunds GROUP BY 1) sums WHERE order_id = orders.id;
