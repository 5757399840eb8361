import { fromNow, MINUTE } from "@/lib/config/time";
import { noStore, transact, type Db } from "@/lib/db/transact";

/** Passkeys are bound to a site's configured or verified address, never to what a request's headers claim. */
export function relyingParty({ origin }: { origin: string }): { id: string; origin: string } {
  return { id: new URL(origin).hostname, origin };
}

export async function keepChallenge(db: Db, challenge: string): Promise<void> {
  await db.passkeyChallenge.create({ data: { challenge, expiresAt: fromNow(5 * MINUTE) } });
}

/** In a transaction of its own, so that a challenge is spent even when its answer turns out wrong. */
export async function spendChallenge(challenge: string): Promise<boolean> {
  const where = { challenge, expiresAt: { gt: new Date() } };
  return (await transact(noStore, (db) => db.passkeyChallenge.deleteMany({ where }))).count === 1;
}
