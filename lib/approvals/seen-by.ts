import type { Prisma } from "@/lib/db/models";
import type { StoreGrant } from "@/lib/operation/access";

/** Whose requests someone sees on an order. Whoever can refund must see all, or they might pay the same thing back again. */
export function approvalsSeenBy({ can, caller }: Pick<StoreGrant, "can" | "caller">): Prisma.ApprovalWhereInput {
  return can("approvals.view") || can("approvals.decide") || can("orders.refund") ? {} : { requesterId: caller.id };
}
