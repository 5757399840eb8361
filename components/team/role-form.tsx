import type { ReactNode } from "react";
import type { StorePageContext } from "@/components/page/store-page";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { Form, FormFooter } from "@/components/ui/form";
import type { Permission } from "@/lib/rbac/permissions";
import { PermissionGrid } from "./permission-grid";
import { createRoleAction, updateRoleAction } from "./team-actions";

interface Props {
  page: StorePageContext;
  role: { id?: string; name: string; permissions: Permission[] };
}

export function RoleForm({ page: { store, me, t }, role }: Props): ReactNode {
  return (
    <Form
      action={role.id ? updateRoleAction : createRoleAction}
      values={{ store, id: role.id }}
      done={t("action.saved")}
    >
      <Card>
        <TextField
          name="name"
          label={t("field.name")}
          defaultValue={role.name}
          className="max-w-sm"
          maxLength={60}
          required
        />
      </Card>
      <PermissionGrid
        ticked={role.permissions.filter((permission) => me.permissions.includes(permission))}
        editable={me.permissions}
        t={t}
      />
      <FormFooter>{t("roles.save")}</FormFooter>
    </Form>
  );
}
