import { z } from "zod";
import { outcomes } from "@/lib/audit/record-event";
import { DAY } from "@/lib/config/time";
import type { Prisma } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import { contains, listInput, search } from "@/lib/operation/paging";

const day = z.iso.date("invalid.date").refine((text) => text >= "1970" && text < "9999", "invalid.date");

export const auditFilter = listInput.pick({ q: true }).extend({
  action: z.string().max(80).optional().describe("An action, or its beginning, such as `auth.`"),
  outcome: z.enum(outcomes).optional(),
  actor: z.string().max(254).optional(),
  from: day.optional().describe("The first day, in UTC"),
  to: day.optional().describe("The last day, in UTC"),
});

export async function whereEvents(
  db: Db,
  { q, action, outcome, actor, from, to }: z.output<typeof auditFilter>,
  storeId: string | undefined,
): Promise<Prisma.AuditEventWhereInput> {
  // The trail knows customers by number, so their address is looked up for as long as they have an account.
  const customers = actor?.includes("@")
    ? await db.customer.findMany({ where: { storeId, email: actor.toLowerCase() } })
    : [];
  return {
    storeId,
    outcome,
    action: { startsWith: action },
    OR: actor ? [{ actor: contains(actor) }, ...customers.map(({ id }) => ({ actorId: id }))] : undefined,
    createdAt: { gte: from && new Date(from), lt: to && new Date(Date.parse(to) + DAY) },
    ...search(q, "action", "actor", "target", "address"),
  };
}
