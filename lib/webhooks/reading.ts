import type { Webhook, WebhookDelivery } from "@/lib/db/models";
import { decide } from "@/lib/rbac/decide";
import type { Permission } from "@/lib/rbac/permissions";
import { beyondReach, type Terms } from "@/lib/rbac/reach";
import { limitsIn, type Standing } from "@/lib/rbac/standing";
import { permissionsFor, topicOf } from "./events";

export function seesEveryWarehouse(standing: Standing): boolean {
  return limitsIn(standing).warehouseIds === null;
}

export function maySubscribe(standing: Standing, event: string): boolean {
  return ["member" as const, ...permissionsFor([event])].every((needed) => decide(standing, needed).allowed);
}

/** That stock moved in another warehouse, or was reserved for the whole store, is itself not theirs to know. */
export function mayRead(standing: Standing, delivery: Pick<WebhookDelivery, "event" | "warehouseIds">): boolean {
  if (!maySubscribe(standing, delivery.event)) return false;
  if (topicOf(delivery.event) !== "stock" || seesEveryWarehouse(standing)) return true;
  return delivery.warehouseIds.some((warehouseId) => decide(standing, "stock.view", { warehouseId }).allowed);
}

export function carriesAmounts({ events }: Pick<Webhook, "events">, maker: Standing | undefined): boolean {
  if (!maker || !events.some((event) => topicOf(event) === "order")) return false;
  return decide(maker, "orders.view").allowed && decide(maker, "reports.financial").allowed;
}

/** What someone must hold to act on a webhook: all that it reads, as far as its maker reads it. Nothing, if it is theirs. */
export function reachOf(standing: Standing, webhook: Webhook, maker: Standing | undefined): [Permission[], Terms] {
  if (standing.who?.userId === webhook.makerId && !standing.ceiling) return [[], {}];
  const amounts: Permission[] = carriesAmounts(webhook, maker) ? ["reports.financial"] : [];
  const limits = limitsIn(maker && decide(maker, "stock.view").allowed ? maker : standing);
  // Holding them now is enough, as every delivery is judged again.
  return [[...permissionsFor(webhook.events), ...amounts], { limits, endsAt: Date.now() }];
}

export function isWithinReach(standing: Standing, webhook: Webhook, maker: Standing | undefined): boolean {
  return beyondReach(standing, ...reachOf(standing, webhook, maker)).length === 0;
}
