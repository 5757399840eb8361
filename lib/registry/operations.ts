import * as access from "@/lib/access/operations";
import * as account from "@/lib/account/operations";
import * as applications from "@/lib/applications/operations";
import * as approvals from "@/lib/approvals/operations";
import * as catalog from "@/lib/catalog/operations";
import * as categories from "@/lib/categories/operations";
import * as checkout from "@/lib/checkout/operations";
import * as customers from "@/lib/customers/operations";
import * as domains from "@/lib/domains/operations";
import * as earnings from "@/lib/earnings/operations";
import * as imports from "@/lib/imports/operations";
import * as inquiries from "@/lib/inquiries/operations";
import * as keys from "@/lib/keys/operations";
import * as marketing from "@/lib/marketing/operations";
import * as merchants from "@/lib/merchants/operations";
import * as orders from "@/lib/orders/operations";
import * as oversight from "@/lib/oversight/operations";
import * as platforms from "@/lib/platforms/operations";
import * as reports from "@/lib/reports/operations";
import * as review from "@/lib/access-review/operations";
import * as reviews from "@/lib/reviews/operations";
import * as scim from "@/lib/scim/operations";
import * as search from "@/lib/search/operations";
import * as security from "@/lib/security/operations";
import * as sso from "@/lib/sso/operations";
import * as stock from "@/lib/stock/operations";
import * as stores from "@/lib/stores/operations";
import * as team from "@/lib/team/operations";
import * as theme from "@/lib/theme/operations";
import * as users from "@/lib/users/operations";
import * as webhooks from "@/lib/webhooks/operations";
import * as wishlist from "@/lib/wishlist/operations";
import type { Operation } from "@/lib/operation/define-operation";

/** Every operation, by name. The API, its reference and the access tests are all made from this. */
export const operations: Record<string, Operation> = {
  ...access,
  ...account,
  ...applications,
  ...approvals,
  ...catalog,
  ...categories,
  ...checkout,
  ...customers,
  ...domains,
  ...earnings,
  ...imports,
  ...inquiries,
  ...keys,
  ...marketing,
  ...merchants,
  ...orders,
  ...oversight,
  ...platforms,
  ...reports,
  ...review,
  ...reviews,
  ...scim,
  ...search,
  ...security,
  ...sso,
  ...stock,
  ...stores,
  ...team,
  ...theme,
  ...users,
  ...webhooks,
  ...wishlist,
};
