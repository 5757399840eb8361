import { DAY } from "@/lib/config/time";
import { decide } from "@/lib/rbac/decide";
import type { Permission } from "@/lib/rbac/permissions";
import { lackingFor } from "@/lib/rbac/reach";
import type { Standing } from "@/lib/rbac/standing";
import type { Teammate } from "./standings";

/** Whether `grantor` could give a member this permission, if only for a day. */
export function mayGrant(
  grantor: Standing,
  member: Pick<Standing, "role" | "grants" | "who">,
  permission: Permission,
): boolean {
  if (!member.role || grantor.who?.userId === member.who?.userId || !decide(grantor, "team.edit").allowed) return false;
  const grants = [...(member.grants ?? []), { permission, endsAt: Date.now() + DAY }];
  return lackingFor(grantor, member.role, grants).length === 0;
}

export function grantorsAmong(team: Teammate[], member: Standing, wanted: Permission | "owner"): Teammate[] {
  return team.filter(({ standing }) => standing.isOwner || (wanted !== "owner" && mayGrant(standing, member, wanted)));
}
