import { ok } from "./api";

/** Takes an order through steps such as "mark-paid" as the store's owner, and answers it. */
export async function advance(store, order, ...steps) {
  for (const step of steps) order = await ok(store.owner.post(`${store.path}/orders/${order.id}/${step}`, {}));
  return order;
}
