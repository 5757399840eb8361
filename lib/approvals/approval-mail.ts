import { settings } from "@/lib/config/settings";
import type { Approval } from "@/lib/db/models";
import { toLocale } from "@/lib/i18n/locale";
import { formatMoney } from "@/lib/i18n/money";
import { sendMail } from "@/lib/mail/send-mail";
import type { OrderChange } from "@/lib/orders/order-change";
import { refundUse } from "@/lib/orders/refund-use";
import { decide } from "@/lib/rbac/decide";
import { readTeam, type Teammate } from "@/lib/team/standings";

/** The request's reason is left out: a mail cannot be taken back when its customer is erased. */
function mail(
  { db, store, order }: OrderChange,
  approval: Approval,
  step: "asked" | "approved" | "declined",
  { user, standing }: Teammate,
): Promise<void> {
  const locale = toLocale(user.account?.locale ?? "en");
  const page = decide(standing, "orders.view").allowed ? `orders/${order.id}` : "approvals";
  return sendMail(db, {
    name: `approval_${step}`,
    to: user.email,
    locale,
    url: `${settings().APP_URL}/store/${store.code}/${page}`,
    values: {
      store: store.name,
      number: String(order.number),
      amount: formatMoney(approval.amount, order.currency, locale),
      kind: approval.kind,
      requester: approval.requestedBy,
      decider: approval.decidedBy ?? "",
      note: approval.note,
    },
  });
}

/** To everyone who could approve it now. The owner always could. */
export async function mailApprovers(change: OrderChange, approval: Approval): Promise<void> {
  const { db, store } = change;
  for (const teammate of await readTeam(db, store.id)) {
    const { user, standing } = teammate;
    if (user.id === approval.requesterId || !decide(standing, "approvals.decide").allowed) continue;
    const use = await refundUse(db, store, user.id, Number(approval.amount), approval.orderId);
    if (decide(standing, "orders.refund", use).allowed) await mail(change, approval, "asked", teammate);
  }
}

/** Someone who has left the team hears nothing more of its orders. */
export async function mailRequester(
  change: OrderChange,
  approval: Approval,
  outcome: "approved" | "declined",
): Promise<void> {
  const [requester] = approval.requesterId ? await readTeam(change.db, change.store.id, approval.requesterId) : [];
  if (requester && decide(requester.standing, "member").allowed) await mail(change, approval, outcome, requester);
}
