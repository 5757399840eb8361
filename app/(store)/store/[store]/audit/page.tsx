import { AuditList } from "@/components/audit/audit-list";
import { storePage } from "@/components/page/store-page";
import { PageHeader } from "@/components/ui/page-header";
import { load } from "@/lib/browser/load";
import { listStoreAudit } from "@/lib/security/operations";

export default storePage(async (page) => (
  <>
    <PageHeader title={page.t("audit.title")} text={page.t("audit.text")} />
    <AuditList events={await load(listStoreAudit, { store: page.store }, page.query)} page={page} />
  </>
));
