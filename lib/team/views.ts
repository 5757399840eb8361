import { z } from "zod";
import type { Invitation, Role, User } from "@/lib/db/models";
import type { Translate } from "@/lib/i18n/translate";
import { id } from "@/lib/operation/fields";
import { beyondReach, type Standing } from "@/lib/rbac/decide";
import { permissions } from "@/lib/rbac/permissions";
import { permissionsOf, roleName } from "@/lib/rbac/role";

export const permissionList = z.array(z.enum(permissions)).max(500);

interface Viewer {
  standing: Standing;
  t: Translate;
}

const withinReach = z.boolean().describe("Whether the caller holds every permission involved, and so may act on it");

function isWithinReach({ standing }: Viewer, role: Role): boolean {
  return beyondReach(standing, permissionsOf(role)).length === 0;
}

export const roleView = z.object({
  id,
  name: z.string(),
  preset: z.string().nullable(),
  is_preset: z.boolean(),
  permissions: permissionList,
  within_reach: withinReach,
});

export function toRoleView(viewer: Viewer, role: Role): z.input<typeof roleView> {
  return {
    id: role.id,
    name: roleName(role, viewer.t),
    preset: role.preset,
    is_preset: role.preset !== null,
    permissions: [...permissionsOf(role)],
    within_reach: isWithinReach(viewer, role),
  };
}

export const memberView = z.object({
  id: id.describe("The user's id"),
  email: z.string(),
  first_name: z.string(),
  last_name: z.string(),
  is_owner: z.boolean(),
  role: z.string(),
  role_id: id.nullable(),
  within_reach: withinReach,
});

export function toMemberView(viewer: Viewer, user: User, role: Role | null): z.input<typeof memberView> {
  return {
    id: user.id,
    email: user.email,
    first_name: user.firstName,
    last_name: user.lastName,
    is_owner: role === null,
    role: roleName(role, viewer.t),
    role_id: role?.id ?? null,
    within_reach: role !== null && isWithinReach(viewer, role),
  };
}

export const invitationView = z.object({
  id,
  email: z.string(),
  role: z.string(),
  role_id: id,
  status: z.enum(["pending", "expired"]),
  expires_at: z.date(),
  within_reach: withinReach,
});

export function toInvitationView(
  viewer: Viewer,
  invitation: Invitation & { role: Role },
): z.input<typeof invitationView> {
  return {
    id: invitation.id,
    email: invitation.email,
    role: roleName(invitation.role, viewer.t),
    role_id: invitation.roleId,
    status: invitation.expiresAt > new Date() ? "pending" : "expired",
    expires_at: invitation.expiresAt,
    within_reach: isWithinReach(viewer, invitation.role),
  };
}
