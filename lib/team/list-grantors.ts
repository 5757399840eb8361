import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { beyondReach } from "@/lib/rbac/decide";
import { permissions } from "@/lib/rbac/permissions";
import { permissionsOf } from "@/lib/rbac/role";

export const listGrantors = defineOperation({
  access: store("member"),
  http: "GET /store/{store}/grantors",
  summary: "Who could give you a permission",
  input: z.object({ permission: z.enum([...permissions, "owner"]) }),
  output: z.object({ people: z.array(z.object({ name: z.string(), email: z.string(), is_owner: z.boolean() })) }),
  async run({ db, store, standing, caller, input: { permission } }) {
    const owner = await db.user.findUniqueOrThrow({ where: { id: store.ownerId } });
    const members = await db.membership.findMany({
      where: { storeId: store.id, userId: { not: caller.id }, user: { account: { isActive: true } } },
      include: { user: true, role: true },
    });
    const mine = standing.role ? permissionsOf(standing.role) : [];
    const able = members.filter(
      ({ role }) =>
        permission !== "owner" &&
        beyondReach({ ...standing, isOwner: false, role }, ["team.edit", permission, ...mine]).length === 0,
    );
    const people = [owner, ...able.map((member) => member.user)].map((user) => ({
      name: `${user.firstName} ${user.lastName}`.trim(),
      email: user.email,
      is_owner: user === owner,
    }));
    return { people };
  },
});
