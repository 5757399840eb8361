import { updateInstallationAction } from "@/components/oversight/oversight-actions";
import { TermsFields } from "@/components/oversight/terms-fields";
import { adminPage } from "@/components/page/admin-page";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Form, FormFooter } from "@/components/ui/form";
import { PageHeader } from "@/components/ui/page-header";
import { load } from "@/lib/browser/load";
import { getInstallationSettings } from "@/lib/platforms/operations";

export default adminPage(async ({ t }) => {
  const settings = await load(getInstallationSettings);
  return (
    <>
      <PageHeader title={t("settings.title")}>
        <ButtonLink href="/admin/platforms">{t("platforms.title")}</ButtonLink>
      </PageHeader>
      <Card title={t("terms.installation")} text={t("terms.installation_text")}>
        <Form action={updateInstallationAction} done={t("action.saved")}>
          <TermsFields values={settings} of="installation" t={t} />
          <FormFooter>{t("action.save")}</FormFooter>
        </Form>
      </Card>
      <Card title={t("terms.address")} text={t("terms.address_text")}>
        <code className="wrap-anywhere">{settings.url}</code>
      </Card>
    </>
  );
});
