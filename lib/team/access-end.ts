import { z } from "zod";
import type { Prisma } from "@/lib/db/models";
import { Problem } from "@/lib/problem/problem";
import type { Permission } from "@/lib/rbac/permissions";
import { ownEnd } from "@/lib/rbac/reach";
import { roleHolds, type RoleRecord } from "@/lib/rbac/role";
import type { Standing } from "@/lib/rbac/standing";

export const futureMoment = z.iso
  .datetime({ offset: true, error: "invalid.moment", abort: true })
  .refine((text) => Date.parse(text) > Date.now(), "invalid.past")
  .refine((text) => Date.parse(text) < Date.UTC(3000, 0), "invalid.moment")
  .transform((text) => new Date(text));

/** A filter for the memberships that let their member in at this moment. */
export function current(): Prisma.MembershipWhereInput {
  return { isActive: true, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
}

export function hasEnded({ expiresAt }: { expiresAt: Date | null }): boolean {
  return expiresAt !== null && expiresAt <= new Date();
}

/** Someone whose own access ends could otherwise outlast it through a second address. */
export function cappedEnd(standing: Standing, wanted: Date | null): Date | null {
  const own = ownEnd(standing);
  return own < (wanted?.getTime() ?? Infinity) ? new Date(own) : wanted;
}

export function demandEndWithinOwn(standing: Standing, wanted: Date | null): void {
  if (cappedEnd(standing, wanted) !== wanted) throw new Problem("cannot_grant", { detail: "team.outlasts_you" });
}

/** Nor do they give someone who stays longer the means to bring them back. */
export function demandNoWayBack(standing: Standing, before: RoleRecord, after: RoleRecord, until: Date | null): void {
  const isGained = (permission: Permission): boolean => roleHolds(after, permission) && !roleHolds(before, permission);
  if (isGained("team.edit") || isGained("team.invite")) demandEndWithinOwn(standing, until);
}
