import type { Approval } from "@/lib/db/models";
import type { OrderChange } from "@/lib/orders/order-change";
import { planRefund, planWholeRefund, refundInput, type RefundPlan } from "@/lib/orders/plan-refund";
import { stepsOpenTo } from "@/lib/orders/state-machine";
import { Problem } from "@/lib/problem/problem";
import { decide } from "@/lib/rbac/decide";
import type { Standing } from "@/lib/rbac/standing";

type Order = OrderChange["order"];

function planAgain({ kind, request }: Approval, order: Order): RefundPlan | undefined {
  if (!stepsOpenTo(order).some((step) => step === kind)) return undefined;
  try {
    return kind === "cancel" ? planWholeRefund(order) : planRefund(order, refundInput.parse(request), "en");
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/**
 * What the request pays back, or nothing if the order is no longer as it was asked about. A refund that was made
 * meanwhile may be the same one, and items that have left since would not go back on sale.
 */
export function unchangedPlan(approval: Approval, order: Order): RefundPlan | undefined {
  const plan = order.refunded === approval.orderRefunded ? planAgain(approval, order) : undefined;
  if (plan?.amount !== approval.amount) return undefined;
  return plan.lines.length > 0 && approval.orderShipped !== (order.shippedAt !== null) ? undefined : plan;
}

/** Whether the requester could ask for the same today. */
export function mayStillAsk({ kind }: Approval, standing: Standing | undefined): boolean {
  if (!standing || !decide(standing, "orders.refund").allowed) return false;
  return kind !== "cancel" || decide(standing, "orders.cancel").allowed;
}
