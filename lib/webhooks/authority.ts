import type { Webhook } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import type { StoreGrant } from "@/lib/operation/access";
import { demand } from "@/lib/operation/demand";
import { found, Problem } from "@/lib/problem/problem";
import type { Standing } from "@/lib/rbac/standing";
import { demandReach, takeTurn } from "@/lib/team/authority";
import { readTeam, type Teammate } from "@/lib/team/standings";
import { permissionsFor } from "./events";
import { reachOf } from "./reading";
import { statusOf } from "./views";

/** Undefined once they have left the team. */
export async function readMaker(db: Db, { storeId, makerId }: Webhook): Promise<Teammate | undefined> {
  return makerId ? (await readTeam(db, storeId, makerId))[0] : undefined;
}

export function demandEvents(standing: Standing, events: readonly string[]): void {
  for (const permission of permissionsFor(events)) demand(standing, permission);
}

export interface HeldWebhook {
  webhook: Webhook;
  maker: Teammate | undefined;
  /** The caller's. */
  standing: Standing;
}

/** A webhook that the caller may act on, held until the transaction ends: their own, or one that reads no more than they may. */
export async function webhookWithinReach(context: StoreGrant & { db: Db }, id: string): Promise<HeldWebhook> {
  const { db } = context;
  const standing = await takeTurn(context, "integrations.manage");
  const webhook = found(await holdWebhook(db, id));
  const maker = await readMaker(db, webhook);
  demandReach(standing, ...reachOf(standing, webhook, maker?.standing));
  return { webhook, maker, standing };
}

export async function holdWebhook(db: Db, id: string): Promise<Webhook | null> {
  await db.$executeRaw`SELECT FROM webhooks WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return db.webhook.findUnique({ where: { id } });
}

export function demandActive({ webhook, maker }: HeldWebhook): void {
  const status = statusOf(webhook, maker);
  if (status !== "active") throw new Problem("invalid_state", { detail: `webhooks.is_${status}` });
}
