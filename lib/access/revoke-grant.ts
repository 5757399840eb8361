import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { found } from "@/lib/problem/problem";
import { memberWithinReach, takeTurn } from "@/lib/team/authority";

export const revokeGrant = defineOperation({
  access: store("team.edit"),
  http: "DELETE /store/{store}/grants/{id}",
  summary: "Take an extra permission away",
  input: byId,
  output: z.void(),
  audit: "grant.revoked",
  async run(context) {
    const { db, input, note } = context;
    const standing = await takeTurn(context, "team.edit");
    const { userId, permission, expiresAt } = found(await db.grant.findUnique({ where: input }));
    const { user } = await memberWithinReach(context, standing, userId);
    await db.grant.delete({ where: input });
    note({ target: { id: userId, label: user.email }, before: { permission, expires_at: expiresAt } });
  },
});
