import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId, id } from "@/lib/operation/fields";
import { memberWithinReach, roleWithinReach, takeTurn } from "./authority";
import { memberView, toMemberView } from "./views";

export const changeMemberRole = defineOperation({
  access: store("team.edit"),
  http: "PATCH /store/{store}/members/{id}",
  summary: "Give a member another role",
  input: byId.extend({ role_id: id }),
  output: memberView,
  audit: "member.role_changed",
  async run(context) {
    const { db, store, input, note } = context;
    const standing = await takeTurn(context, "team.edit");
    const member = await memberWithinReach(context, standing, input.id);
    const role = await roleWithinReach(db, standing, input.role_id);
    await db.membership.updateMany({ where: { storeId: store.id, userId: input.id }, data: { roleId: role.id } });
    note({ before: { role: member.role.name }, after: { role: role.name } });
    return toMemberView(context, member.user, role);
  },
});
