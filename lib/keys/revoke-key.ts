import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { found } from "@/lib/problem/problem";
import { isPermission } from "@/lib/rbac/permissions";
import { limitsIn } from "@/lib/rbac/standing";
import { demandReach, takeTurn } from "@/lib/team/authority";

export const revokeApiKey = defineOperation({
  access: store("integrations.manage"),
  http: "DELETE /store/{store}/api-keys/{id}",
  summary: "Revoke your own key, or one whose permissions you hold",
  input: byId,
  output: z.void(),
  audit: "api_key.revoked",
  async run(context) {
    const { db, caller, input, note } = context;
    const standing = await takeTurn(context, "integrations.manage");
    const { id, name, userId, permissions } = found(
      await db.apiKey.findFirst({ where: { id: input.id, purpose: "api" } }),
    );
    if (userId !== caller.id || caller.key)
      demandReach(standing, permissions.filter(isPermission), { limits: limitsIn(standing), endsAt: Date.now() });
    await db.apiKey.delete({ where: { id } });
    note({ target: { id, label: name }, before: { permissions } });
  },
});
