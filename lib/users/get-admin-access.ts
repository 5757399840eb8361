import { z } from "zod";
import { admin } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id, nothing } from "@/lib/operation/fields";
import { adminPermissions, adminPermissionsOf } from "@/lib/rbac/admin-permissions";
import { accountRole } from "@/lib/account/views";

export const getAdminAccess = defineOperation({
  access: admin("dashboard.view"),
  http: "GET /admin/me",
  summary: "Your role, platforms and permissions as an admin",
  input: nothing,
  output: z.object({
    id,
    email: z.string(),
    role: accountRole,
    platform_ids: z.array(id),
    permissions: z.array(z.enum(adminPermissions)),
  }),
  answer: ({ caller }) => ({
    ...caller,
    platform_ids: caller.platformIds,
    permissions: adminPermissionsOf(caller.role),
  }),
});
