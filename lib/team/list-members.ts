import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { listInput, listOf, slicePage } from "@/lib/operation/paging";
import { memberView, toMemberView } from "./views";

export const listMembers = defineOperation({
  access: store("team.view"),
  http: "GET /store/{store}/members",
  summary: "List the team, the owner first",
  input: listInput,
  output: listOf(memberView),
  async run(context) {
    const { db, store, input } = context;
    const owner = await db.user.findUniqueOrThrow({ where: { id: store.ownerId } });
    const members = await db.membership.findMany({
      where: { storeId: store.id },
      include: { user: true, role: true },
      orderBy: { userId: "asc" },
    });
    const team = [
      toMemberView(context, owner, null),
      ...members.map(({ user, role }) => toMemberView(context, user, role)),
    ];
    return slicePage(
      input,
      team,
      (member) => `${member.first_name} ${member.last_name} ${member.email} ${member.role}`,
    );
  },
});
