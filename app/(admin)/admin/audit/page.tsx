import { AuditList } from "@/components/audit/audit-list";
import { adminPage } from "@/components/page/admin-page";
import { optionsOf } from "@/components/ui/options";
import { PageHeader } from "@/components/ui/page-header";
import { load } from "@/lib/browser/load";
import { listAdminAudit } from "@/lib/security/operations";
import { getStore, listStores } from "@/lib/stores/operations";

export default adminPage(async (page) => {
  const { t, query } = page;
  const [events, { items: stores }] = await Promise.all([
    load(listAdminAudit, {}, query),
    load(listStores, { limit: 200 }),
  ]);
  // Any other store's log is reached from that store's page.
  if (query.store_id && !stores.some((store) => store.id === query.store_id))
    stores.push(await load(getStore, { id: query.store_id }));
  return (
    <>
      <PageHeader title={t("audit.title")} text={t("audit.text")} />
      <AuditList
        events={events}
        page={page}
        stores={{ name: "store_id", label: t("field.store"), options: optionsOf(stores) }}
      />
    </>
  );
});
