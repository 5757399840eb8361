import type { Translate } from "@/lib/i18n/translate";
import { permissions, type Permission } from "./permissions";
import { isPreset, presetPermissions, presets } from "./presets";

export interface RoleRecord {
  id: string;
  name: string;
  preset: string | null;
  permissions: readonly string[];
  refundLimit?: number | bigint | null;
  dailyRefundLimit?: number | bigint | null;
  warehouseIds?: readonly string[];
}

const presetSets = new Map<string | null, Set<Permission>>(
  presets.map((preset) => [preset, new Set(presetPermissions[preset])]),
);

export function roleHolds(role: RoleRecord, permission: Permission): boolean {
  return presetSets.get(role.preset)?.has(permission) ?? role.permissions.includes(permission);
}

export function permissionsOf(role: RoleRecord): readonly Permission[] {
  if (isPreset(role.preset)) return presetPermissions[role.preset];
  return permissions.filter((permission) => role.permissions.includes(permission));
}

/** Presets are named in the reader's language, custom roles as their maker typed them. The owner has no role record. */
export function roleName(role: Omit<RoleRecord, "permissions"> | null, t: Translate): string {
  if (!role) return t("roles.owner");
  return isPreset(role.preset) ? t(`presets.${role.preset}`) : role.name;
}
