import { Webhook } from "lucide-react";
import { IntegrationsHeader } from "@/components/integrations/integrations-header";
import { secretText } from "@/components/integrations/secret-text";
import { ShownOnce } from "@/components/integrations/shown-once";
import { storePage } from "@/components/page/store-page";
import { Dialog } from "@/components/ui/dialog";
import { FormFooter } from "@/components/ui/form";
import { List } from "@/components/ui/list";
import { RowTitle } from "@/components/ui/table";
import { createWebhookAction } from "@/components/webhooks/webhook-actions";
import { WebhookFields } from "@/components/webhooks/webhook-fields";
import { hostOf, WebhookStatus } from "@/components/webhooks/webhook-status";
import { load } from "@/lib/browser/load";
import { permissionOfTopic } from "@/lib/webhooks/events";
import { createWebhook, listWebhooks } from "@/lib/webhooks/operations";

export default storePage(async (page) => {
  const { store, base, query, can, t } = page;
  const webhooks = await load(listWebhooks, { store }, query);
  return (
    <>
      <IntegrationsHeader page={page}>
        {can(createWebhook) && Object.values(permissionOfTopic).some(can) && (
          <Dialog variant="primary" label={t("webhooks.add")} title={t("webhooks.add")} text={t("webhooks.add_text")}>
            <ShownOnce
              action={createWebhookAction}
              values={{ store }}
              field="secret"
              text={secretText(t, t("webhooks.secret"))}
            >
              <WebhookFields page={page} />
              <FormFooter>{t("action.create")}</FormFooter>
            </ShownOnce>
          </Dialog>
        )}
      </IntegrationsHeader>
      <List
        page={webhooks}
        query={query}
        empty={{ icon: Webhook, title: t("webhooks.none"), text: t("webhooks.none_text") }}
        columns={[
          {
            header: t("webhooks.url"),
            cell: (webhook) => (
              <RowTitle href={`${base}/integrations/webhooks/${webhook.id}`} note={webhook.description}>
                {hostOf(webhook)}
              </RowTitle>
            ),
          },
          { header: t("webhooks.events"), cell: ({ events }) => t("webhooks.event_count", { count: events.length }) },
          { header: t("webhooks.maker"), cell: ({ maker }) => maker ?? t("webhooks.maker_left") },
          { header: t("field.status"), cell: (webhook) => <WebhookStatus webhook={webhook} t={t} /> },
        ]}
      />
    </>
  );
});
