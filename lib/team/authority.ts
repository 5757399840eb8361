import type { Role, User } from "@/lib/db/models";
import { lock, type Db } from "@/lib/db/transact";
import { demand, type StoreGrant } from "@/lib/operation/access";
import { found, Problem } from "@/lib/problem/problem";
import { beyondReach, type Requirement, type Standing } from "@/lib/rbac/decide";
import type { Permission } from "@/lib/rbac/permissions";
import { permissionsOf } from "@/lib/rbac/role";

/**
 * Makes changes to one team take turns, and reads someone's standing once it is their turn. Without this, two people
 * could remove each other at once, or grant a permission in the moment that they lose it.
 */
export async function lockTeam(db: Db, storeId: string, userId: string): Promise<Standing> {
  await lock(db, `team ${storeId}`);
  const store = await db.store.findUniqueOrThrow({ where: { id: storeId }, include: { merchant: true } });
  const user = await db.user.findUnique({
    where: { id: userId },
    include: { account: true, memberships: { where: { storeId }, include: { role: true } } },
  });
  return {
    accountRole: user?.role ?? "store_member",
    isActive: user?.account?.isActive ?? false,
    storeOpen: store.status === "active",
    isOwner: store.merchant.ownerId === userId,
    role: user?.memberships[0]?.role ?? null,
  };
}

export async function takeTurn(
  { db, store, caller }: StoreGrant & { db: Db },
  requirement: Requirement,
): Promise<Standing> {
  const standing = await lockTeam(db, store.id, caller.id);
  demand(standing, requirement);
  return standing;
}

/** Nobody grants, or takes away, what they do not hold. */
export function demandReach(standing: Standing, wanted: readonly Permission[]): void {
  const lacking = beyondReach(standing, wanted);
  if (lacking.length > 0)
    throw new Problem("cannot_grant", { detail: "team.you_lack", values: { permissions: lacking.join(", ") } });
}

export async function roleWithinReach(db: Db, standing: Standing, id: string): Promise<Role> {
  const role = found(await db.role.findUnique({ where: { id } }));
  demandReach(standing, permissionsOf(role));
  return role;
}

/** A member whom the caller may change or remove: not the owner, not themselves, and nobody who holds more. */
export async function memberWithinReach(
  { db, store, caller }: StoreGrant & { db: Db },
  standing: Standing,
  userId: string,
): Promise<{ user: User; role: Role }> {
  if (userId === store.ownerId) throw new Problem("owner_protected");
  if (userId === caller.id) throw new Problem("cannot_grant", { detail: "team.not_yourself" });
  const member = found(
    await db.membership.findFirst({ where: { storeId: store.id, userId }, include: { user: true, role: true } }),
  );
  demandReach(standing, permissionsOf(member.role));
  return member;
}
