import type { KeysUnder } from "@/lib/i18n/translate";
import type { AccountRole } from "./portals";

/** The admins' catalogue. A platform admin holds those marked "platform", within their platforms; a super admin all. */
export const adminPermissionReach = {
  "dashboard.view": "platform",
  "platforms.view": "platform",
  "platforms.manage": "installation",
  "merchants.view": "platform",
  "merchants.edit": "platform",
  "stores.view": "platform",
  "stores.create": "platform",
  "stores.edit": "platform",
  "categories.manage": "platform",
  "products.view": "platform",
  "products.moderate": "platform",
  "orders.view": "platform",
  "reviews.moderate": "platform",
  "coupons.manage": "platform",
  "payouts.manage": "platform",
  "applications.manage": "platform",
  "reports.view": "platform",
  "settings.manage": "installation",
  "users.view": "platform",
  "users.edit": "platform",
  "users.delete": "platform",
  "admins.manage": "installation",
  "audit.view": "platform",
  "security.view": "platform",
  "security.manage": "installation",
} as const satisfies Record<KeysUnder<"adminPermissions">, "platform" | "installation">;

export type AdminPermission = keyof typeof adminPermissionReach;
export const adminPermissions = Object.keys(adminPermissionReach) as AdminPermission[];

export function adminPermissionsOf(role: AccountRole): AdminPermission[] {
  if (role === "super_admin") return adminPermissions;
  return role === "platform_admin" ? adminPermissions.filter((name) => adminPermissionReach[name] === "platform") : [];
}
