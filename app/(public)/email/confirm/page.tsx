import { confirmEmailAction } from "@/components/account/account-actions";
import { DoorCard } from "@/components/account/door-card";
import { plainPage } from "@/components/page/page";
import { Form, Submit } from "@/components/ui/form";
import { checkEmailLink } from "@/lib/account/operations";
import { load } from "@/lib/browser/load";

export default plainPage(async ({ query: { token }, t }) => {
  const { email } = await load(checkEmailLink, { token });
  return (
    <DoorCard title={t("account.confirm_email_title")} text={email}>
      <Form action={confirmEmailAction} values={{ token }}>
        <Submit>{t("account.confirm_email")}</Submit>
      </Form>
    </DoorCard>
  );
});
