import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { demand } from "@/lib/operation/demand";
import { id, minorUnits } from "@/lib/operation/fields";
import { owedOn } from "@/lib/orders/cancel-order";
import { refundUse } from "@/lib/orders/refund-use";
import { found } from "@/lib/problem/problem";
import { ceilingOfKey } from "@/lib/rbac/standing";
import { readTeam } from "@/lib/team/standings";
import { askable, explanationOf, explanationView } from "./explanation";

export const explainAccess = defineOperation({
  access: store("team.view"),
  http: "GET /store/{store}/access/explain",
  summary: "Why a member, or their key, may or may not do something",
  input: z.object({
    member_id: id,
    permission: askable,
    key_id: id.optional().describe("One of the member's live API keys; needs `integrations.view`"),
    amount: minorUnits.optional().describe("A refund to hold against the limits; needs `orders.view`"),
    order_id: id.optional().describe("The order of that refund"),
    warehouse_id: id.optional(),
  }),
  output: explanationView,
  async run(context) {
    const { db, store, standing, input } = context;
    const { member_id: userId, key_id: keyId, amount, order_id: orderId, warehouse_id: warehouseId } = input;
    if (keyId) demand(standing, "integrations.view");
    if (amount !== undefined || orderId) demand(standing, "orders.view");
    const member = found((await readTeam(db, store.id, userId))[0]).standing;
    const live = { id: keyId, userId, purpose: "api", expiresAt: { gt: new Date() } };
    const ceiling = keyId ? ceilingOfKey(found(await db.apiKey.findFirst({ where: live }))) : undefined;
    if (warehouseId) found(await db.warehouse.findUnique({ where: { id: warehouseId } }));
    const order = orderId ? found(await db.order.findUnique({ where: { id: orderId } })) : undefined;
    const isCancelled = order?.status === "paid" && input.permission === "orders.cancel";
    const paidBack = isCancelled ? Number(owedOn(order)) : amount;
    const refund = paidBack === undefined ? {} : await refundUse(db, store, userId, paidBack, orderId);
    return explanationOf(context, { ...member, ceiling }, input.permission, { ...refund, warehouseId });
  },
});
