import { ok } from "../api";
import { newPaidOrder, newRefunder } from "../approvals";
import { sql } from "../installation";

async function waiting(store) {
  const [clerk, order] = [await newRefunder(store, { refund_limit: 0 }), await newPaidOrder(store)];
  const { approval } = await ok(clerk.post(`${store.path}/orders/${order.id}/refunds`, { amount: 100 }));
  return { id: approval.id };
}

export const approvals = {
  listApprovals: { needs: "approvals.view" },
  getOrderApprovals: { needs: "orders.view", input: async (store) => ({ id: (await newPaidOrder(store)).id }) },
  approveRequest: { needs: "approvals.decide", input: waiting },
  declineRequest: { needs: "approvals.decide", input: waiting },
  withdrawRequest: {
    needs: "orders.refund",
    // The owner is the one who tries it, and has no caps to be over.
    async input(store) {
      const { id } = await waiting(store);
      await sql("UPDATE approvals SET requester_id = $1 WHERE id = $2", store.owner.id, id);
      return { id };
    },
  },
};
