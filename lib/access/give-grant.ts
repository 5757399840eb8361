import type { Prisma } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import type { StoreGrant } from "@/lib/operation/access";
import { Problem } from "@/lib/problem/problem";
import { decide } from "@/lib/rbac/decide";
import { limitsOf } from "@/lib/rbac/limits";
import type { Permission } from "@/lib/rbac/permissions";
import { outlastsLender } from "@/lib/rbac/reach";
import { demandEndWithinOwn, hasEnded, isNoLater } from "@/lib/team/access-end";
import { demandReach, memberWithinReach, takeTurn } from "@/lib/team/authority";
import { toExtra } from "@/lib/team/standings";
import { withAsker } from "./views";

/** A member has one grant of a permission, so giving it again moves its end. It answers their request for it too. */
export async function giveGrant(
  context: StoreGrant & { db: Db },
  userId: string,
  permission: Permission,
  expiresAt: Date | null,
): Promise<Prisma.GrantGetPayload<{ include: typeof withAsker }>> {
  const { db, store, caller } = context;
  const standing = await takeTurn(context, "team.edit");
  const member = await memberWithinReach(context, standing, userId);
  demandReach(standing, [permission], { limits: limitsOf(member.role), endsAt: expiresAt?.getTime() });
  const earlier = member.grants.find((grant) => grant.permission === permission);
  if (!isNoLater(expiresAt, earlier)) {
    demandEndWithinOwn(standing, expiresAt);
    if (outlastsLender(standing, toExtra({ permission, expiresAt }), member.expiresAt?.getTime() ?? null))
      throw new Problem("cannot_grant", { detail: "grants.outlasts_through_loan" });
  }
  if (!member.isActive || hasEnded(member)) throw new Problem("invalid_state", { detail: "grants.member_ended" });

  const which = { storeId: store.id, userId, permission };
  await db.accessRequest.updateMany({
    where: { ...which, status: "pending" },
    data: { status: "granted", decidedBy: caller.email, grantedUntil: expiresAt },
  });
  const isLentOn = decide(standing, permission).reason === "grant";
  const source = isLentOn ? await db.grant.findFirst({ where: { ...which, userId: caller.id } }) : null;
  const terms = { grantedBy: caller.email, createdAt: new Date(), expiresAt, sourceId: source?.id ?? null };
  return db.grant.upsert({
    where: { storeId_userId_permission: which },
    create: { ...which, ...terms },
    update: terms,
    include: withAsker,
  });
}
