import { z } from "zod";
import { storeChallenge, relyingParty, webAuthn } from "@/lib/auth/passkeys";
import { anyone } from "@/lib/operation/access";
import { currentSite } from "@/lib/operation/current-request";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";

export const startPasskeySignIn = defineOperation({
  access: anyone({ evenIfClosed: true }),
  http: "POST /auth/passkey-login/options",
  summary: "Get a WebAuthn challenge to sign in with",
  input: nothing,
  output: z.object({ options: z.string().describe("For `navigator.credentials.get`, as JSON") }),
  audit: null,
  async run({ db }) {
    const { generateAuthenticationOptions } = await webAuthn();
    const options = await generateAuthenticationOptions({
      rpID: relyingParty(currentSite()).id,
      userVerification: "required",
    });
    await storeChallenge(db, options.challenge);
    return { options: JSON.stringify(options) };
  },
});
