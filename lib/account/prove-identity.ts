import { z } from "zod";
import { demandPassword, demandSecondFactor, tallyOf } from "@/lib/auth/challenge";
import { forgetFailures } from "@/lib/auth/lockout";
import { signedIn } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { otp, password } from "@/lib/operation/fields";
import { claimantOf } from "./claimant";

export const proveIdentity = defineOperation({
  // Proof opens the sensitive steps of the one store to a session from its provider, and never the account.
  access: signedIn(undefined, { storeSignOn: true }),
  http: "POST /auth/prove",
  summary: "Prove who you are again, after `proof_required`",
  input: z.object({ password, otp: otp.optional() }),
  output: z.void(),
  audit: "auth.proved",
  async prepare(context) {
    const claimant = await claimantOf(context);
    await demandPassword(claimant, context.input.password);
    await demandSecondFactor(claimant, context.input.otp);
    return claimant;
  },
  async run({ db, caller, prepared }) {
    const data = { provedAt: new Date(), secondFactor: prepared.holder.hasSecondFactor || undefined };
    await db.session.update({ where: { id: caller.session.id }, data });
    await forgetFailures(db, tallyOf(prepared));
  },
});
