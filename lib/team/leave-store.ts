import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";
import { Problem } from "@/lib/problem/problem";
import { takeTurn } from "./authority";

export const leaveStore = defineOperation({
  access: store("member", { withoutSignOn: true }),
  http: "POST /store/{store}/leave",
  summary: "Leave the team",
  input: nothing,
  output: z.void(),
  inPerson: true,
  audit: "member.left",
  async run(context) {
    const { db, store, caller, note } = context;
    const { isOwner, role } = await takeTurn(context, "member");
    if (isOwner) throw new Problem("owner_protected", { detail: "team.owner_cannot_leave" });
    await db.membership.deleteMany({ where: { storeId: store.id, userId: caller.id } });
    note({ before: { role: role?.name } });
  },
});
