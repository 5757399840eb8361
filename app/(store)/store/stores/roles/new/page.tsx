import { SharedRoleForm } from "@/components/merchants/shared-role-form";
import { storeUserPage } from "@/components/page/store-user-page";
import { PageHeader } from "@/components/ui/page-header";
import { requireAccess } from "@/lib/browser/load";
import { createSharedRole } from "@/lib/merchants/operations";

export default storeUserPage(async ({ t }) => {
  await requireAccess(createSharedRole);
  return (
    <>
      <PageHeader
        title={t("sharedRoles.create")}
        back={{ href: "/store/stores/roles", label: t("sharedRoles.title") }}
      />
      <SharedRoleForm role={{ name: "", permissions: ["dashboard.view"] }} t={t} />
    </>
  );
});
