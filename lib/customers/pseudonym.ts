import type { Db } from "@/lib/db/transact";

// The audit trail cannot be erased, so it knows a customer by a number that means nothing once they are gone.

export function customerTarget({ id, number }: { id: string; number: number }): { id: string; label: string } {
  return { id, label: `#${number}` };
}

export async function customerActor(db: Db, id: string): Promise<{ id: string; email: string }> {
  const customer = await db.customer.findUniqueOrThrow({ where: { id }, select: { id: true, number: true } });
  return { id, email: customerTarget(customer).label };
}
