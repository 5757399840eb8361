import { adminPage } from "@/components/page/admin-page";
import { ProviderCards } from "@/components/sso/provider-cards";
import { PageHeader } from "@/components/ui/page-header";
import { load } from "@/lib/browser/load";
import { getAdminSignOn } from "@/lib/sso/operations";

export default adminPage(async ({ t }) => {
  const signOn = await load(getAdminSignOn);
  return (
    <>
      <PageHeader title={t("sso.title")} />
      <ProviderCards signOn={signOn} canChange t={t} />
    </>
  );
});
