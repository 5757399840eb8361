import { Eye } from "lucide-react";
import { viewAsRoleAction } from "@/components/access/access-actions";
import { storePage } from "@/components/page/store-page";
import { PermissionGrid } from "@/components/team/permission-grid";
import { RoleForm } from "@/components/team/role-form";
import { LimitFacts } from "@/components/team/role-limits";
import { deleteRoleAction } from "@/components/team/team-actions";
import { ButtonLink } from "@/components/ui/button";
import { DeleteButton } from "@/components/ui/delete-button";
import { Form, Submit } from "@/components/ui/form";
import { PageHeader } from "@/components/ui/page-header";
import { listRoleWarehouses } from "@/lib/access/operations";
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
  const isChangeable = !role.preset && role.within_reach && role.id !== me.role_id && (!role.shared_id || me.is_owner);
  const { warehouses } = await load(listRoleWarehouses, { store });
  return (
    <>
      <PageHeader
        title={role.name}
        text={
          role.preset
            ? t("roles.preset_fixed")
            : role.shared_id && !me.is_owner
              ? t("roles.shared_owner_only")
              : undefined
        }
        back={{ href: `${base}/roles`, label: t("roles.title") }}
      >
        <Form action={viewAsRoleAction} values={{ store, id }}>
          <Submit variant="secondary">
            <Eye />
            {t("preview.start")}
          </Submit>
        </Form>
        {can(createRole) && <ButtonLink href={`${base}/roles/new?from=${id}`}>{t("roles.copy")}</ButtonLink>}
        {isChangeable && !role.shared_id && can(deleteRole) && (
          <DeleteButton action={deleteRoleAction} values={{ store, id }} name={role.name} />
        )}
      </PageHeader>
      {isChangeable && can(updateRole) ? (
        <RoleForm page={page} role={role} warehouses={warehouses} />
      ) : (
        <>
          <LimitFacts page={page} limits={role} warehouses={warehouses} />
          <PermissionGrid ticked={role.permissions} editable={[]} t={t} />
        </>
      )}
    </>
  );
});
