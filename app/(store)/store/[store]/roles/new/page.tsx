import { storePage } from "@/components/page/store-page";
import { RoleForm } from "@/components/team/role-form";
import { PageHeader } from "@/components/ui/page-header";
import { load, requireAccess } from "@/lib/browser/load";
import { createRole, getRole } from "@/lib/team/operations";

export default storePage(async (page) => {
  const { store, base, query, t } = page;
  await requireAccess(createRole, { store });
  const source = query.from ? await load(getRole, { store, id: query.from }) : null;
  return (
    <>
      <PageHeader title={t("roles.create")} back={{ href: `${base}/roles`, label: t("roles.title") }} />
      <RoleForm
        page={page}
        role={{
          name: source ? t("roles.copy_of", { name: source.name }) : "",
          permissions: source?.permissions ?? ["dashboard.view"],
        }}
      />
    </>
  );
});
