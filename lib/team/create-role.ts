import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { demandRoleReach, takeTurn } from "./authority";
import { blankRole, demandOwnName, roleInput, termsAfter } from "./role-input";
import { roleView, toRoleView } from "./views";

export const createRole = defineOperation({
  access: store("roles.create"),
  http: "POST /store/{store}/roles",
  summary: "Create a custom role",
  input: roleInput,
  output: roleView,
  status: 201,
  audit: "role.created",
  async run(context) {
    const { db, store, input, note } = context;
    const standing = await takeTurn(context, "roles.create");
    const terms = await termsAfter(db, blankRole, input);
    demandRoleReach(standing, { ...blankRole, ...terms });
    demandOwnName(input.name);
    note({ after: input });
    return toRoleView(context, await db.role.create({ data: { storeId: store.id, ...terms } }));
  },
});
