import { advance } from "./advance-order";
import { ok } from "./api";
import { newOrder } from "./orders";
import { newMember } from "./people";

/** A member who may refund up to `limits`, with any further permissions. */
export async function newRefunder(store, limits, ...permissions) {
  const member = await newMember(store, ["orders.view", "orders.refund", ...permissions]);
  await ok(store.owner.patch(`${store.path}/roles/${member.role_id}`, limits));
  return member;
}

/** Ten units at 1,000 each, unless `fields` say otherwise. */
export async function newPaidOrder(store, fields) {
  const order = await newOrder(store, { customer: store.customer, items: [{ quantity: 10 }], ...fields });
  return { ...order, ...(await advance(store, order, "mark-paid")) };
}
