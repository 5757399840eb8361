import { MailCheck } from "lucide-react";
import { DoorCard } from "@/components/account/door-card";
import { unsubscribeAction } from "@/components/marketing/campaign-actions";
import { plainPage } from "@/components/page/page";
import { EmptyState } from "@/components/ui/empty-state";
import { Form, Submit } from "@/components/ui/form";
import { load } from "@/lib/browser/load";
import { checkUnsubscribeLink } from "@/lib/marketing/operations";

export default plainPage(async ({ query: { token }, t }) => {
  const { store_name: store, accepts_marketing } = await load(checkUnsubscribeLink, { token });
  if (!accepts_marketing)
    return (
      <EmptyState icon={MailCheck} title={t("unsubscribe.done")} text={t("unsubscribe.done_text", { store })} isPage />
    );
  return (
    <DoorCard title={t("unsubscribe.title")} text={t("unsubscribe.text", { store })}>
      <Form action={unsubscribeAction} values={{ token }}>
        <Submit>{t("unsubscribe.title")}</Submit>
      </Form>
    </DoorCard>
  );
});
