import { ok } from "./api";
import { newOrder } from "./orders";

/** A paid order for one new product, or for `variant`. Answers the `order`, its `customer`, `variant` and `product_id`. */
export async function newPurchase(store, { customer, variant } = {}) {
  const order = await newOrder(store, { customer, items: [{ variant }] });
  await ok(store.owner.post(`${store.path}/orders/${order.id}/mark-paid`));
  const [bought] = order.variants;
  return { order, customer: order.customer, variant: bought, product_id: bought.product.id };
}

export async function newReview(store, { customer, variant, ...fields } = {}) {
  const purchase = await newPurchase(store, { customer, variant });
  const input = { product_id: purchase.product_id, rating: 4, body: "Does the job.", ...fields };
  return { ...purchase, ...(await ok(purchase.customer.post(`${store.shop}/reviews`, input))) };
}

export const newInquiry = (store, customer, fields = {}) =>
  ok(customer.post(`${store.shop}/inquiries`, { subject: "Gift wrap", body: "Can you wrap it?", ...fields }));
