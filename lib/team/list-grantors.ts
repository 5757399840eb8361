import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { permissions } from "@/lib/rbac/permissions";
import { grantorsAmong } from "./grantors";
import { readTeam } from "./standings";

export const listGrantors = defineOperation({
  access: store("member"),
  http: "GET /store/{store}/grantors",
  summary: "Who could give you a permission",
  input: z.object({ permission: z.enum([...permissions, "owner"]) }),
  output: z.object({ people: z.array(z.object({ name: z.string(), email: z.string(), is_owner: z.boolean() })) }),
  inPerson: true,
  async run({ db, store, standing, input }) {
    const people = grantorsAmong(await readTeam(db, store.id), standing, input.permission).map(
      ({ user, membership }) => ({
        name: `${user.firstName} ${user.lastName}`.trim(),
        email: user.email,
        is_owner: membership === null,
      }),
    );
    return { people };
  },
});
