import { changes } from "@/lib/audit/record-event";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id } from "@/lib/operation/fields";
import { Problem } from "@/lib/problem/problem";
import { demandReach, takeTurn } from "./authority";
import { customRoleWithinReach, demandOwnName, roleInput } from "./role-input";
import { roleView, toRoleView } from "./views";

export const updateRole = defineOperation({
  access: store("roles.edit"),
  http: "PATCH /store/{store}/roles/{id}",
  summary: "Rename a custom role or change its permissions",
  input: roleInput.partial().extend({ id }),
  output: roleView,
  audit: "role.updated",
  async run(context) {
    const { db, input, note } = context;
    const standing = await takeTurn(context, "roles.edit");
    const before = await customRoleWithinReach(db, standing, input.id);
    demandReach(standing, input.permissions ?? []);
    if (standing.role?.id === input.id) throw new Problem("cannot_grant", { detail: "team.not_yourself" });
    demandOwnName(input.name);
    const role = await db.role.update({ where: { id: input.id }, data: input });
    note(changes(before, role));
    return toRoleView(context, role);
  },
});
