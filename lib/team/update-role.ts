import { changes } from "@/lib/audit/record-event";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id } from "@/lib/operation/fields";
import { Problem } from "@/lib/problem/problem";
import { limitsOf } from "@/lib/rbac/limits";
import { demandRoleChange } from "./access-end";
import { demandRoleReach, takeTurn } from "./authority";
import { customRoleWithinReach, demandOwnName, roleInput, termsAfter } from "./role-input";
import { toExtra } from "./standings";
import { roleView, toRoleView } from "./views";

const differ = (a: object, b: object): boolean => Object.keys(changes(a, b).after).length > 0;

export const updateRole = defineOperation({
  access: store("roles.edit"),
  http: "PATCH /store/{store}/roles/{id}",
  summary: "Rename a custom role, or change its permissions or limits",
  input: roleInput.partial().extend({ id }),
  output: roleView,
  audit: "role.updated",
  async run(context) {
    const { db, input, note } = context;
    const standing = await takeTurn(context, "roles.edit");
    const before = await customRoleWithinReach(db, standing, input.id);
    const terms = await termsAfter(db, before, input);
    const grants = differ(limitsOf(before), limitsOf(terms))
      ? await db.grant.findMany({ where: { membership: { roleId: input.id } } })
      : [];
    demandRoleReach(standing, { ...before, ...terms }, grants.map(toExtra));
    demandRoleChange(standing, before, { ...before, ...terms }, { until: null, grants: grants.map(toExtra) });
    if (standing.role?.id === input.id) throw new Problem("cannot_grant", { detail: "team.not_yourself" });
    demandOwnName(input.name);
    const [was, is] = [toRoleView(context, before), toRoleView(context, { ...before, ...terms })];
    if (before.sharedId && differ([was.name, was.permissions], [is.name, is.permissions]))
      throw new Problem("invalid_state", { detail: "roles.shared_elsewhere" });
    await db.role.update({ where: { id: input.id }, data: terms });
    note(changes(was, is));
    return is;
  },
});
