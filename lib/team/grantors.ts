import { DAY } from "@/lib/config/time";
import { decide } from "@/lib/rbac/decide";
import type { Permission } from "@/lib/rbac/permissions";
import { lackingFor, outlastsLender } from "@/lib/rbac/reach";
import type { Standing } from "@/lib/rbac/standing";
import type { Teammate } from "./standings";

/** Whether `grantor` could give a member this permission until `endsAt`, which by default is a day from now. */
export function mayGrant(
  grantor: Standing,
  member: Pick<Standing, "role" | "grants" | "who" | "membership">,
  permission: Permission,
  endsAt: number | null = Date.now() + DAY,
): boolean {
  if (!member.role || grantor.who?.userId === member.who?.userId || !decide(grantor, "team.edit").allowed) return false;
  const loan = { permission, endsAt };
  if (outlastsLender(grantor, loan, member.membership?.endsAt ?? null)) return false;
  return lackingFor(grantor, member.role, [...(member.grants ?? []), loan]).length === 0;
}

export function grantorsAmong(team: Teammate[], member: Standing, wanted: Permission | "owner"): Teammate[] {
  return team.filter(({ standing }) => standing.isOwner || (wanted !== "owner" && mayGrant(standing, member, wanted)));
}
