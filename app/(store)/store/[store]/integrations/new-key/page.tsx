import { MomentField } from "@/components/access/moment-field";
import { createKeyAction } from "@/components/integrations/key-actions";
import { secretText } from "@/components/integrations/secret-text";
import { ShownOnce } from "@/components/integrations/shown-once";
import { storePage } from "@/components/page/store-page";
import { PermissionGrid } from "@/components/team/permission-grid";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { FormFooter } from "@/components/ui/form";
import { PageHeader } from "@/components/ui/page-header";
import { requireAccess } from "@/lib/browser/load";
import { createApiKey } from "@/lib/keys/operations";

export default storePage(async ({ store, base, me, t }) => {
  await requireAccess(createApiKey, { store });
  const list = `${base}/integrations`;
  return (
    <>
      <PageHeader title={t("keys.create")} text={t("keys.text")} back={{ href: list, label: t("keys.title") }} />
      <ShownOnce
        action={createKeyAction}
        values={{ store }}
        field="key"
        text={secretText(t, t("keys.key"))}
        next={list}
      >
        <Card>
          <div className="grid gap-4 sm:grid-cols-2">
            <TextField name="name" label={t("field.name")} hint={t("keys.name_hint")} maxLength={60} required />
            <MomentField name="expires_at" label={t("team.expires")} hint={t("keys.expires_hint")} />
          </div>
        </Card>
        <PermissionGrid ticked={[]} editable={me.permissions} t={t} />
        <FormFooter>{t("keys.create")}</FormFooter>
      </ShownOnce>
    </>
  );
});
