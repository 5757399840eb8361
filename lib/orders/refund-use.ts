import type { Db, Prisma } from "@/lib/db/transact";
import type { Use } from "@/lib/rbac/decide";

const day = 24 * 60 * 60 * 1000;

/**
 * What `decide` is asked when this person is to refund `amount` on their own authority.
 *
 * The cap per refund is judged on the order: what they have refunded on it counts, and so does what others refunded
 * alone under such a cap, or colleagues could share a refund out. The daily cap is judged on the last 24 hours, so
 * that neither midnight nor a change of time zone starts it anew.
 */
export async function refundUse(
  db: Db,
  store: { id: string },
  userId: string,
  amount: number,
  orderId?: string,
): Promise<Use> {
  async function refunded(where: Prisma.RefundWhereInput): Promise<number> {
    const { _sum } = await db.refund.aggregate({ where: { storeId: store.id, ...where }, _sum: { amount: true } });
    return Number(_sum.amount ?? 0);
  }
  // Taking back free items pays nothing, so no cap stands in its way.
  if (amount === 0) return {};
  const onOrder = orderId ? await refunded({ orderId, OR: [{ authorisedBy: userId }, { capped: true }] }) : 0;
  const lately = await refunded({ authorisedBy: userId, createdAt: { gt: new Date(Date.now() - day) } });
  // `decide` adds the two up for the daily cap, so what went into the first comes off the second.
  return { refund: { amount: amount + onOrder, earlier: lately - onOrder } };
}
