import type { KeysUnder } from "@/lib/i18n/translate";

/** A store's permissions. Each has a plain-language description, the message `permissions.<name>`. */
export const permissions = [
  "dashboard.view",
  "products.view",
  "products.create",
  "products.edit",
  "products.delete",
  "products.import",
  "products.export",
  "stock.view",
  "stock.edit",
  "stock.receive",
  "stock.issue",
  "stock.transfer",
  "warehouses.view",
  "warehouses.create",
  "warehouses.edit",
  "warehouses.delete",
  "bins.view",
  "bins.create",
  "bins.edit",
  "bins.delete",
  "orders.view",
  "orders.edit",
  "orders.cancel",
  "orders.refund",
  "orders.export",
  "customers.view",
  "customers.edit",
  "customers.delete",
  "customers.import",
  "customers.export",
  "reviews.view",
  "reviews.reply",
  "inquiries.view",
  "inquiries.reply",
  "marketing.view",
  "marketing.create",
  "marketing.edit",
  "marketing.delete",
  "marketing.send",
  "reports.view",
  "reports.financial",
  "reports.export",
  "payouts.view",
  "payouts.request",
  "settings.view",
  "settings.edit",
  "settings.theme",
  "settings.domains",
  "team.view",
  "team.invite",
  "team.edit",
  "team.remove",
  "roles.view",
  "roles.create",
  "roles.edit",
  "roles.delete",
  "audit.view",
  "audit.export",
  "integrations.view",
  "integrations.manage",
  "approvals.view",
  "approvals.decide",
] as const satisfies KeysUnder<"permissions">[];

export type Permission = (typeof permissions)[number];
export type Resource = Permission extends `${infer Name}.${string}` ? Name : never;

export function isPermission(name: string): name is Permission {
  return permissions.includes(name as Permission);
}

export function resourceOf(permission: Permission): Resource {
  return permission.split(".")[0] as Resource;
}
