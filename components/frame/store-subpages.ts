import type { MessageKey } from "@/lib/i18n/translate";
import type { Permission } from "@/lib/rbac/permissions";

/** Pages below the menu's, which the palette finds too. */
export const storeSubpages: [path: string, label: MessageKey, ...needs: Permission[]][] = [
  ["/products/new", "products.add", "products.create"],
  ["/imports?kind=products", "permissions.products.import", "products.view", "products.import"],
  ["/imports?kind=customers", "permissions.customers.import", "customers.view", "customers.import"],
  ["/stock/movements", "stock.movements", "stock.view"],
  ["/earnings#payouts", "payouts.title", "payouts.view"],
  ["/earnings/ledger", "earnings.ledger", "payouts.view", "reports.financial"],
  ["/selling#shipping", "palettePages.shipping", "settings.view"],
  ["/team/invitations", "team.invitations", "team.view"],
  ["/access/grants", "grants.title", "team.view"],
  ["/access/requests", "palettePages.requests", "team.edit"],
  ["/access/review", "palettePages.review", "team.view", "audit.view"],
  ["/integrations#keys", "keys.title", "integrations.view"],
  ["/integrations/webhooks", "integrations.webhooks", "integrations.view"],
  ["/integrations/sign-on", "integrations.sign_on", "integrations.view"],
  ["/integrations/scim", "integrations.scim", "integrations.view"],
];
