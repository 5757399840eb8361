import type { KeysUnder } from "@/lib/i18n/translate";

/** A store's permissions. Each has a plain-language description, the message `permissions.<name>`. */
export const permissions = [
  "dashboard.view",
  "products.view",
  "products.create",
  "products.edit",
  "products.delete",
  "customers.view",
  "customers.edit",
  "customers.delete",
  "settings.view",
  "settings.edit",
  "team.view",
  "team.invite",
  "team.edit",
  "team.remove",
  "roles.view",
  "roles.create",
  "roles.edit",
  "roles.delete",
  "audit.view",
] as const satisfies KeysUnder<"permissions">[];

export type Permission = (typeof permissions)[number];
export type Resource = Permission extends `${infer Name}.${string}` ? Name : never;

export function resourceOf(permission: Permission): Resource {
  return permission.split(".")[0] as Resource;
}
