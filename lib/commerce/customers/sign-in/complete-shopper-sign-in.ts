import { z } from "zod";
import { requireSecondFactor } from "@/lib/auth/challenge";
import { checkPasskey } from "@/lib/auth/passkeys";
import { getPrincipal, recordAccountEvent, type Principal } from "@/lib/auth/principal";
import { providerSessionEnd } from "@/lib/auth/sessions";
import { admit, attemptAt, requireCanSignIn } from "@/lib/auth/sign-in";
import type { ShopperSignIn } from "@/lib/core/db/models";
import type { StoreFacts } from "@/lib/core/db/request-facts";
import { transact as transactIn, lock, type Db, type Transact } from "@/lib/core/db/transact";
import { found, invalid, Problem } from "@/lib/core/errors/problem";
import { deviceToken, signedInView, toSignedInView } from "@/lib/identity/account/views";
import { shopper } from "@/lib/operation/access";
import { currentSite } from "@/lib/operation/current-request";
import { defineOperation, type Context } from "@/lib/operation/define-operation";
import { name, otp } from "@/lib/operation/fields";
import { createCustomer } from "../create-customer";
import { linkProvider } from "./link-provider";
import { advance, byToken, expired, findSignIn, holderOf, signInToken } from "./steps";

const completion = z.object({
  sign_in_token: signInToken,
  first_name: name.optional(),
  last_name: name.optional(),
  otp: otp.optional().describe("A code from the authenticator app, or a recovery code"),
  credential_id: z.string().max(1400).optional().describe("Or a passkey, as in `/auth/passkey-login`"),
  response: z.string().max(20_000).default(""),
  device_token: deviceToken,
});

/** The email is verified by now, which matters: guest orders placed under it join the new customer at once. */
async function createAccount(
  db: Db,
  { store, client, locale, input }: Context<z.output<typeof completion>> & { store: StoreFacts },
  signIn: ShopperSignIn,
): Promise<Principal> {
  if (store.status !== "active") throw new Problem("store_suspended");
  const [firstName, lastName] = [input.first_name ?? signIn.firstName, input.last_name ?? signIn.lastName];
  if (!firstName || !lastName) throw invalid(firstName ? "last_name" : "first_name", "invalid.required");
  const person = { storeId: store.id, email: found(signIn.email) };
  await lock(db, `customer ${store.id} ${person.email}`);
  // An account that was made meanwhile has not been asked for its second factor.
  if (await db.customer.count({ where: person })) throw expired();
  await db.registration.deleteMany({ where: person });
  const id = await createCustomer(db, { ...person, firstName, lastName }, { passwordHash: null, locale });
  const holder = await getPrincipal(db, id);
  await recordAccountEvent(db, client, holder, { action: "customer.verified", target: { id, label: holder.email } });
  return holder;
}

/** The only step that makes an account, a link or a session. */
export const completeShopperSignIn = defineOperation({
  access: shopper({ evenIfClosed: true }),
  http: "POST /shop/{store}/auth/complete",
  summary: "Finish a sign-in by code or provider, with the second factor or a new customer's name if it needs one",
  input: completion,
  output: signedInView,
  secrets: ["access_token", "refresh_token"],
  audit: null,
  async runWithoutTransaction(context) {
    const { client, store, input, transact } = context;
    const signInContext = { client, store, deviceToken: input.device_token };
    const { signIn, known } = await transact(async (db) => {
      const signIn = await findSignIn(db, "verified", byToken(store, input.sign_in_token));
      const holder = await holderOf(db, signIn);
      return { signIn, known: holder && (await attemptAt(db, signInContext, holder)) };
    });
    if (known) {
      await requireCanSignIn(signInContext, known.holder);
      const passkey = { credentialId: input.credential_id, accountId: known.holder.id };
      if (passkey.credentialId) await checkPasskey({ client, store, site: currentSite() }, passkey, input.response);
      else await requireSecondFactor(known, input.otp);
    }

    // A new customer waits for an import of customers to end.
    const asChange: Transact = (work) => transactIn({ storeId: store.id }, work, { part: "changes" });
    const { holder, shopLinkId } = await (known ? transact : asChange)(async (db) => {
      await advance(db, signIn, "over", { email: null, firstName: null, lastName: null, subject: null });
      const holder = known?.holder ?? (await createAccount(db, context, signIn));
      return { holder, shopLinkId: await linkProvider(db, client, signIn, holder, { isNewAccount: !known }) };
    });
    // A provider may have signed the person in without asking them anything, so it is no proof for a sensitive step.
    const signOn = shopLinkId ? { shopLinkId, provedAt: new Date(0), expiresAt: providerSessionEnd() } : undefined;
    const method = signOn ? "sso" : "email_code";
    return toSignedInView(await admit(signInContext, known ?? { holder, client, device: "" }, method, { signOn }));
  },
});
