"use server";

import { currentRealm } from "@/lib/browser/current-realm";
import { browserAction, submit } from "@/lib/browser/form-action";
import { signOutBrowser } from "@/lib/browser/next-auth";
import { eraseOwnAccount } from "@/lib/customers/operations";
import { accountPath } from "@/lib/rbac/portals";

export const eraseOwnAccountAction = browserAction(async (form) => {
  const realm = currentRealm();
  await submit(eraseOwnAccount, form);
  await signOutBrowser(realm);
  return { next: `${accountPath(realm, "login")}?notice=erased`, reload: true };
});
