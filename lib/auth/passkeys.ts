import type * as WebAuthn from "@simplewebauthn/server";
import { recordEvent, type AuditEntry, type Client } from "@/lib/core/audit/record-event";
import { fromNow, MINUTE } from "@/lib/core/config/time";
import type { Passkey, Prisma } from "@/lib/core/db/models";
import { noStore, transact, type Db } from "@/lib/core/db/transact";
import { Problem } from "@/lib/core/errors/problem";

/** Loaded when it is first needed, as it takes half a second and 15 MB. */
export function webAuthn(): Promise<typeof WebAuthn> {
  return import("@simplewebauthn/server");
}

/** Passkeys are bound to a site's configured or verified address, never to what a request's headers claim. */
export function relyingParty({ origin }: { origin: string }): { id: string; origin: string } {
  return { id: new URL(origin).hostname, origin };
}

export async function storeChallenge(db: Db, challenge: string): Promise<void> {
  await db.passkeyChallenge.create({ data: { challenge, expiresAt: fromNow(5 * MINUTE) } });
}

/** In a transaction of its own, so that a challenge is consumed even when the assertion is invalid. */
export async function consumeChallenge(challenge: string): Promise<boolean> {
  const where = { challenge, expiresAt: { gt: new Date() } };
  return (await transact(noStore, (db) => db.passkeyChallenge.deleteMany({ where }))).count === 1;
}

/** The authenticator's new counter, or null if the assertion is invalid. The PIN or fingerprint is the second factor. */
async function verify(site: { origin: string }, passkey: Passkey, answer: string): Promise<number | null> {
  const { verifyAuthenticationResponse } = await webAuthn();
  const result = await verifyAuthenticationResponse({
    response: JSON.parse(answer) as WebAuthn.AuthenticationResponseJSON,
    expectedChallenge: consumeChallenge,
    expectedOrigin: relyingParty(site).origin,
    expectedRPID: relyingParty(site).id,
    requireUserVerification: true,
    credential: { id: passkey.credentialId, publicKey: passkey.publicKey, counter: Number(passkey.counter) },
  });
  return result.verified ? result.authenticationInfo.newCounter : null;
}

/** The passkey among `where` that signed this assertion. An invalid one is audited and refused. */
export async function checkPasskey(
  { client, store, site }: { client: Client; store: AuditEntry["store"]; site: { origin: string } },
  where: Prisma.PasskeyWhereInput,
  answer: string,
): Promise<Passkey> {
  const scope = { storeId: store?.id };
  const passkey = await transact(scope, (db) => db.passkey.findFirst({ where }));
  const counter = passkey && (await verify(site, passkey, answer).catch(() => null));
  if (!passkey || counter === null) {
    const details = { factor: "passkey" };
    await transact(scope, (db) =>
      recordEvent(db, client, { action: "auth.sign_in_failed", outcome: "failure", store, details }),
    );
    throw new Problem("invalid_credentials", { detail: "auth.wrong_passkey" });
  }
  const data = { counter, lastUsedAt: new Date() };
  return transact(scope, (db) => db.passkey.update({ where: { id: passkey.id }, data }));
}
