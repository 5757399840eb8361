import { z } from "zod";
import { getPrincipal } from "@/lib/auth/principal";
import { storeChallenge, relyingParty, webAuthn } from "@/lib/auth/passkeys";
import { signedIn } from "@/lib/operation/access";
import { currentSite } from "@/lib/operation/current-request";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";

export const startPasskey = defineOperation({
  access: signedIn(),
  http: "POST /auth/passkeys/options",
  summary: "Get a WebAuthn challenge to add a passkey with",
  input: nothing,
  output: z.object({ options: z.string().describe("For `navigator.credentials.create`, as JSON") }),
  requiresReauth: true,
  audit: null,
  async run({ db, caller }) {
    const place = (await getPrincipal(db, caller.id)).store?.name ?? "Storekeep";
    const existing = await db.passkey.findMany({ where: { accountId: caller.id } });
    const { generateRegistrationOptions } = await webAuthn();
    const options = await generateRegistrationOptions({
      rpName: place,
      rpID: relyingParty(currentSite()).id,
      userID: new TextEncoder().encode(caller.id),
      // Portals and shops share a host, so the browser's list of passkeys must say which is which.
      userName: `${caller.email} (${place})`,
      excludeCredentials: existing.map((passkey) => ({ id: passkey.credentialId })),
      authenticatorSelection: { residentKey: "required", userVerification: "required" },
    });
    await storeChallenge(db, options.challenge);
    return { options: JSON.stringify(options) };
  },
});
