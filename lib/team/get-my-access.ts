import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id, nothing } from "@/lib/operation/fields";
import { heldPermissions } from "@/lib/rbac/decide";
import { roleName } from "@/lib/rbac/role";
import { permissionList } from "./views";

export const getMyAccess = defineOperation({
  access: store("member"),
  http: "GET /store/{store}/me",
  summary: "Your role and permissions in this store",
  input: nothing,
  output: z.object({
    id,
    email: z.string(),
    role: z.string(),
    role_id: id.nullable(),
    is_owner: z.boolean(),
    permissions: permissionList,
    store: z.object({ id, code: z.string(), name: z.string(), currency: z.string(), time_zone: z.string() }),
  }),
  answer: ({ caller, store, standing, t }) => ({
    id: caller.id,
    email: caller.email,
    role: roleName(standing.isOwner ? null : standing.role, t),
    role_id: standing.role?.id ?? null,
    is_owner: standing.isOwner,
    permissions: heldPermissions(standing),
    store: { ...store, time_zone: store.timeZone },
  }),
});
