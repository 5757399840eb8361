import { storePage } from "@/components/page/store-page";
import { PermissionGrid } from "@/components/team/permission-grid";
import { RoleForm } from "@/components/team/role-form";
import { deleteRoleAction } from "@/components/team/team-actions";
import { ButtonLink } from "@/components/ui/button";
import { DeleteButton } from "@/components/ui/delete-button";
import { PageHeader } from "@/components/ui/page-header";
import { load } from "@/lib/browser/load";
import { createRole, deleteRole, getRole, updateRole } from "@/lib/team/operations";

export default storePage(async (page) => {
  const {
    store,
    base,
    params: { id },
    me,
    can,
    t,
  } = page;
  const role = await load(getRole, { store, id });
  const isChangeable = !role.preset && role.within_reach && role.id !== me.role_id;
  return (
    <>
      <PageHeader
        title={role.name}
        text={role.preset ? t("roles.preset_fixed") : undefined}
        back={{ href: `${base}/roles`, label: t("roles.title") }}
      >
        {can(createRole) && <ButtonLink href={`${base}/roles/new?from=${id}`}>{t("roles.copy")}</ButtonLink>}
        {isChangeable && can(deleteRole) && (
          <DeleteButton action={deleteRoleAction} values={{ store, id }} name={role.name} />
        )}
      </PageHeader>
      {isChangeable && can(updateRole) ? (
        <RoleForm page={page} role={role} />
      ) : (
        <PermissionGrid ticked={role.permissions} editable={[]} t={t} />
      )}
    </>
  );
});
