import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { memberWithinReach, takeTurn } from "./authority";

export const removeMember = defineOperation({
  access: store("team.remove"),
  http: "DELETE /store/{store}/members/{id}",
  summary: "Remove a member from the team",
  input: byId,
  output: z.void(),
  audit: "member.removed",
  async run(context) {
    const { db, store, input, note } = context;
    const { user, role } = await memberWithinReach(context, await takeTurn(context, "team.remove"), input.id);
    await db.membership.deleteMany({ where: { storeId: store.id, userId: user.id } });
    note({ target: { id: user.id, label: user.email }, before: { role: role.name } });
  },
});
