import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { demand } from "@/lib/operation/demand";
import { byId } from "@/lib/operation/fields";
import { found } from "@/lib/problem/problem";
import { takeTurn } from "@/lib/team/authority";
import { teamPermissions } from "./turn";

export const revokeScimToken = defineOperation({
  access: store("integrations.manage"),
  http: "DELETE /store/{store}/scim/tokens/{id}",
  summary: "Revoke your own SCIM token or, with the team permissions, anyone's",
  input: byId,
  output: z.void(),
  inPerson: true,
  audit: "scim.token_revoked",
  async run(context) {
    const { db, caller, input, note } = context;
    const standing = await takeTurn(context, "integrations.manage");
    const { id, name, userId } = found(await db.apiKey.findFirst({ where: { id: input.id, purpose: "scim" } }));
    if (userId !== caller.id) for (const permission of teamPermissions) demand(standing, permission);
    await db.apiKey.delete({ where: { id } });
    note({ target: { id, label: name } });
  },
});
