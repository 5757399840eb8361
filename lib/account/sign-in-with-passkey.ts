import {
  generateAuthenticationOptions,
  verifyAuthenticationResponse,
  type AuthenticationResponseJSON,
} from "@simplewebauthn/server";
import { z } from "zod";
import { recordEvent } from "@/lib/audit/record-event";
import { getHolder } from "@/lib/auth/holder";
import { keepChallenge, relyingParty, spendChallenge } from "@/lib/auth/passkeys";
import { admit, demandAdmission } from "@/lib/auth/sign-in";
import type { Passkey } from "@/lib/db/models";
import { anyone } from "@/lib/operation/access";
import { currentSite } from "@/lib/operation/current-request";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";
import { Problem } from "@/lib/problem/problem";
import { deviceToken, signedInView, toSignedInView } from "./views";

export const startPasskeySignIn = defineOperation({
  access: anyone(),
  http: "POST /auth/passkey-login/options",
  summary: "Get a WebAuthn challenge to sign in with",
  input: nothing,
  output: z.object({ options: z.string().describe("For `navigator.credentials.get`, as JSON") }),
  audit: null,
  async run({ db }) {
    const options = await generateAuthenticationOptions({
      rpID: relyingParty(currentSite()).id,
      userVerification: "required",
    });
    await keepChallenge(db, options.challenge);
    return { options: JSON.stringify(options) };
  },
});

/** The authenticator's new counter, or null if its answer does not hold. The PIN or fingerprint is the second factor. */
async function verify(passkey: Passkey, answer: string): Promise<number | null> {
  const result = await verifyAuthenticationResponse({
    response: JSON.parse(answer) as AuthenticationResponseJSON,
    expectedChallenge: spendChallenge,
    expectedOrigin: relyingParty(currentSite()).origin,
    expectedRPID: relyingParty(currentSite()).id,
    requireUserVerification: true,
    credential: { id: passkey.credentialId, publicKey: passkey.publicKey, counter: Number(passkey.counter) },
  });
  return result.verified ? result.authenticationInfo.newCounter : null;
}

export const signInWithPasskey = defineOperation({
  access: anyone(),
  http: "POST /auth/passkey-login",
  summary: "Sign in with a passkey",
  input: z.object({
    store: z.string().optional().describe("For a customer, the store's code"),
    portal: z.enum(["admin", "store", "shop"]).optional(),
    credential_id: z.string().max(1400),
    response: z.string().max(20_000).describe("The authenticator's answer, as JSON"),
    device_token: deviceToken,
  }),
  output: signedInView,
  audit: null,
  async answer({ client, store, input, transact }) {
    const where = { credentialId: input.credential_id, account: { storeId: store?.id ?? null } };
    const passkey = await transact((db) => db.passkey.findFirst({ where }));
    const counter = passkey && (await verify(passkey, input.response).catch(() => null));
    if (!passkey || counter === null) {
      const details = { factor: "passkey" };
      await transact((db) =>
        recordEvent(db, client, { action: "auth.sign_in_failed", outcome: "failure", store, details }),
      );
      throw new Problem("invalid_credentials", { detail: "auth.wrong_passkey" });
    }
    const holder = await transact(async (db) => {
      await db.passkey.update({ where: { id: passkey.id }, data: { counter, lastUsedAt: new Date() } });
      return getHolder(db, passkey.accountId);
    });
    const door = { client, store, portal: input.portal, deviceToken: input.device_token };
    await demandAdmission(door, holder);
    return toSignedInView(await admit(door, { holder, client, device: "passkey" }, "passkey"));
  },
});
