import { securityPage } from "@/components/account/security-page";
import { AccountTabs } from "@/components/customers/account-tabs";
import { shopPage } from "@/components/page/shop-page";
import { requireAccess } from "@/lib/browser/load";
import { getProfile } from "@/lib/customers/operations";

export default shopPage(async (page) => {
  // Someone who is being led to enrol has just been refused the profile.
  if (!page.query.enrol) await requireAccess(getProfile, { store: page.store });
  return securityPage(page, <AccountTabs page={page} />);
});
