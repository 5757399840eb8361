import { z } from "zod";
import type { Db } from "@/lib/db/transact";
import type { Translate } from "@/lib/i18n/translate";
import { store, type StoreGrant } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId, nothing } from "@/lib/operation/fields";
import { listInput, listOf, slicePage } from "@/lib/operation/paging";
import { found } from "@/lib/problem/problem";
import { roleView, toRoleView } from "./views";

async function rolesOf(context: StoreGrant & { db: Db; t: Translate }): Promise<z.input<typeof roleView>[]> {
  const roles = await context.db.role.findMany({ where: { storeId: context.store.id }, orderBy: { id: "asc" } });
  return roles.map((role) => toRoleView(context, role));
}

export const listRoles = defineOperation({
  access: store("roles.view"),
  http: "GET /store/{store}/roles",
  summary: "List the presets and the custom roles",
  input: listInput,
  output: listOf(roleView),
  run: async (context) => slicePage(context.input, await rolesOf(context), (role) => role.name),
});

export const getRole = defineOperation({
  access: store("roles.view"),
  http: "GET /store/{store}/roles/{id}",
  summary: "Get a role",
  input: byId,
  output: roleView,
  run: async (context) =>
    toRoleView(context, found(await context.db.role.findUnique({ where: { id: context.input.id } }))),
});

/** Inviting and changing roles need these names, with or without `roles.view`. */
export const listGrantableRoles = defineOperation({
  access: store("team.view"),
  http: "GET /store/{store}/roles/grantable",
  summary: "Name the roles whose permissions you hold",
  input: nothing,
  output: z.object({ roles: z.array(roleView.pick({ id: true, name: true })) }),
  run: async (context) => ({ roles: (await rolesOf(context)).filter((role) => role.within_reach) }),
});
