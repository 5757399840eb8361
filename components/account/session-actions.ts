"use server";

import { acceptInvitation } from "@/lib/team/operations";
import { signOut, signOutEverywhere, startPasskeySignIn, updateMe } from "@/lib/account/operations";
import { keepCookie } from "@/lib/browser/cookies";
import { currentRealm } from "@/lib/browser/current-realm";
import { browserAction, formAction, submit, textOf } from "@/lib/browser/form-action";
import { attempt } from "@/lib/browser/load";
import { signInBrowser, signOutBrowser } from "@/lib/browser/next-auth";
import { toLocale } from "@/lib/i18n/locale";
import { accountPath, homePath, returnPath } from "@/lib/rbac/portals";

export const signInAction = browserAction(async (form) => {
  const realm = currentRealm();
  const method = form.has("response") ? "passkey" : "password";
  const names = method === "passkey" ? ["credential_id", "response"] : ["username", "password", "otp"];
  await signInBrowser(realm, method, Object.fromEntries(names.map((name) => [name, textOf(form, name)])));
  return { next: returnPath(realm, form.get("next")), reload: true };
});

export const startPasskeySignInAction = formAction(startPasskeySignIn);

export const signOutAction = browserAction(async (form) => {
  const realm = currentRealm();
  // The cookie goes even if its session has ended already.
  if (form.has("everywhere")) await submit(signOutEverywhere, form);
  else await attempt(submit(signOut, form));
  await signOutBrowser(realm);
  return { next: accountPath(realm, "login"), reload: true };
});

export const acceptInvitationAction = browserAction(async (form) => {
  const { email, portal, store } = await submit(acceptInvitation, form);
  // Someone with a second factor is refused here, and is led to the sign-in page to give it.
  await attempt(signInBrowser({ portal }, "password", { username: email, password: textOf(form, "password") }));
  return { next: store ? `/store/${store}` : homePath({ portal }), reload: true };
});

export const switchLanguageAction = browserAction(async (form) => {
  await keepCookie("locale", toLocale(form.get("locale")), "/");
  // Mail follows, for someone who is signed in.
  await attempt(submit(updateMe, form));
  return { reload: true };
});
