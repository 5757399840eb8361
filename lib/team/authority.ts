import type { Role } from "@/lib/db/models";
import { lock, type Db } from "@/lib/db/transact";
import type { StoreGrant } from "@/lib/operation/access";
import { demand } from "@/lib/operation/demand";
import { found, Problem } from "@/lib/problem/problem";
import { decide, type Requirement } from "@/lib/rbac/decide";
import type { Permission } from "@/lib/rbac/permissions";
import { beyondReach, lackingFor, type Terms } from "@/lib/rbac/reach";
import type { RoleRecord } from "@/lib/rbac/role";
import type { Standing, ExtraPermission } from "@/lib/rbac/standing";
import { demandRoleChange } from "./access-end";
import { readStanding, toExtra, withAccess, type Member } from "./standings";

/**
 * Makes changes to one team take turns, and reads someone's standing once it is their turn. Without this, two people
 * could remove each other at once, or grant a permission in the moment that they lose it.
 */
export async function lockTeam(db: Db, storeId: string, userId: string, keyId?: string): Promise<Standing> {
  await lock(db, `team ${storeId}`);
  return readStanding(db, storeId, userId, keyId);
}

export async function takeTurn(
  { db, store, caller }: StoreGrant & { db: Db },
  requirement: Requirement,
): Promise<Standing> {
  const standing = await lockTeam(db, store.id, caller.id, caller.key?.id);
  demand(standing, requirement);
  return standing;
}

function refuseIfLacking(standing: Standing, lacking: Permission[]): void {
  if (lacking.length === 0) return;
  const missing = lacking.filter((permission) => !decide(standing, permission).allowed);
  const [detail, named] =
    missing.length > 0 ? (["team.you_lack", missing] as const) : (["team.you_hold_less", lacking] as const);
  throw new Problem("cannot_grant", { detail, values: { permissions: named.join(", ") } });
}

/** Nobody grants, or takes away, what they do not hold. */
export function demandReach(standing: Standing, wanted: readonly Permission[], terms?: Terms): void {
  refuseIfLacking(standing, beyondReach(standing, wanted, terms));
}

/** The same for a role with its limits, and the extra permissions of those who have it or are to get it. */
export function demandRoleReach(standing: Standing, role: RoleRecord, grants?: readonly ExtraPermission[]): void {
  refuseIfLacking(standing, lackingFor(standing, role, grants));
}

/** A role that the caller may hand out: to `member`, if it is for someone who is on the team. */
export async function roleWithinReach(db: Db, standing: Standing, id: string, member?: Member): Promise<Role> {
  const role = found(await db.role.findUnique({ where: { id } }));
  const grants = member?.grants.map(toExtra) ?? [];
  demandRoleReach(standing, role, grants);
  if (member) demandRoleChange(standing, member.role, role, { until: member.expiresAt, grants });
  return role;
}

/** A member whom the caller may change or remove: not the owner, not themselves, and nobody who holds more. */
export async function memberWithinReach(
  { db, store, caller }: StoreGrant & { db: Db },
  standing: Standing,
  userId: string,
): Promise<Member> {
  if (userId === store.ownerId) throw new Problem("owner_protected");
  if (userId === caller.id) throw new Problem("cannot_grant", { detail: "team.not_yourself" });
  const member = found(await db.membership.findFirst({ where: { storeId: store.id, userId }, include: withAccess }));
  demandRoleReach(standing, member.role, member.grants.map(toExtra));
  return member;
}
