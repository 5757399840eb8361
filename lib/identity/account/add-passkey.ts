import type { RegistrationResponseJSON, VerifiedRegistrationResponse } from "@simplewebauthn/server";
import { z } from "zod";
import { getPrincipal } from "@/lib/auth/principal";
import { relyingParty, consumeChallenge, webAuthn } from "@/lib/auth/passkeys";
import { afterFactorAdded } from "@/lib/auth/second-factors";
import { signedIn } from "@/lib/operation/access";
import { currentSite } from "@/lib/operation/current-request";
import { defineOperation } from "@/lib/operation/define-operation";
import { id, name } from "@/lib/operation/fields";
import { invalid } from "@/lib/core/errors/problem";
import { recoveryCodesView } from "./views";

async function verify(answer: string): Promise<VerifiedRegistrationResponse> {
  const { verifyRegistrationResponse } = await webAuthn();
  return verifyRegistrationResponse({
    response: JSON.parse(answer) as RegistrationResponseJSON,
    expectedChallenge: consumeChallenge,
    expectedOrigin: relyingParty(currentSite()).origin,
    expectedRPID: relyingParty(currentSite()).id,
    requireUserVerification: true,
  });
}

export const addPasskey = defineOperation({
  access: signedIn(),
  http: "POST /auth/passkeys",
  summary: "Add a passkey",
  input: z.object({ name, response: z.string().max(20_000).describe("The authenticator's answer, as JSON") }),
  output: recoveryCodesView.extend({ id, name: z.string() }),
  status: 201,
  requiresReauth: true,
  secrets: ["recovery_codes"],
  audit: "auth.passkey_added",
  async prepare({ input }) {
    const result = await verify(input.response).catch(() => null);
    if (!result?.verified) throw invalid("response", "auth.wrong_passkey");
    return result.registrationInfo.credential;
  },
  async run({ db, client, caller, input, prepared: { id: credentialId, publicKey, counter } }) {
    const before = await getPrincipal(db, caller.id);
    const passkey = await db.passkey.create({
      data: { accountId: caller.id, name: input.name, credentialId, publicKey, counter },
    });
    return { ...passkey, recovery_codes: await afterFactorAdded(db, client, before, caller.session.id) };
  },
});
