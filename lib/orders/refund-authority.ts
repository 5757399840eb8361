import { demand } from "@/lib/operation/demand";
import { decide } from "@/lib/rbac/decide";
import { limitsIn, type Standing } from "@/lib/rbac/standing";
import type { OrderChange } from "./order-change";
import { lockRefunder, refundUse } from "./refund-use";

/** Whose caps a refund counts against. */
export interface Authority {
  authorisedBy: string;
  /** They made or approved it under a cap per refund. */
  capped: boolean;
}

export function authorityOf(caller: { id: string }, standing: Standing): Authority {
  return { authorisedBy: caller.id, capped: limitsIn(standing).refundLimit !== null };
}

/** The caller's authority to pay this back alone, or none if it is over their caps. It holds until the transaction ends. */
export async function ownAuthority(
  { db, store, order }: OrderChange,
  { caller, standing }: { caller: { id: string }; standing: Standing },
  amount: bigint,
): Promise<Authority | undefined> {
  demand(standing, "orders.refund");
  await lockRefunder(db, store.id, caller.id);
  const use = await refundUse(db, store, caller.id, Number(amount), order.id);
  if (!decide(standing, "orders.refund", use).allowed) return undefined;
  return authorityOf(caller, standing);
}
