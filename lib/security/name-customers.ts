import type { AuditEvent } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";

const isAboutAccess = ({ action, outcome }: AuditEvent): boolean => action.startsWith("auth.") || outcome !== "success";

/** The trail stores a customer's number. Their sign-ins and refusals are shown with their address, until they are erased. */
export async function nameCustomers(db: Db, events: AuditEvent[]): Promise<AuditEvent[]> {
  const ids = events.filter(isAboutAccess).flatMap(({ actorId }) => actorId ?? []);
  const customers = await db.customer.findMany({ where: { id: { in: ids } }, select: { id: true, email: true } });
  return events.map((event) => {
    const email = isAboutAccess(event) && customers.find(({ id }) => id === event.actorId)?.email;
    if (!email || !event.actor?.startsWith("#")) return event;
    return { ...event, actor: email, target: event.target === event.actor ? email : event.target };
  });
}
