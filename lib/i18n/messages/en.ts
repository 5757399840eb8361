import access from "./en/access.json";
import account from "./en/account.json";
import admin from "./en/admin.json";
import approvals from "./en/approvals.json";
import audit from "./en/audit.json";
import catalog from "./en/catalog.json";
import checkout from "./en/checkout.json";
import common from "./en/common.json";
import customers from "./en/customers.json";
import domains from "./en/domains.json";
import errors from "./en/errors.json";
import feedback from "./en/feedback.json";
import guide from "./en/guide.json";
import imports from "./en/imports.json";
import keys from "./en/keys.json";
import marketing from "./en/marketing.json";
import marketplace from "./en/marketplace.json";
import orders from "./en/orders.json";
import reports from "./en/reports.json";
import review from "./en/review.json";
import scim from "./en/scim.json";
import sso from "./en/sso.json";
import stock from "./en/stock.json";
import stores from "./en/stores.json";
import team from "./en/team.json";
import webhooks from "./en/webhooks.json";

export const en = {
  ...access,
  ...account,
  ...admin,
  ...approvals,
  ...audit,
  ...catalog,
  ...checkout,
  ...common,
  ...customers,
  ...domains,
  ...errors,
  ...feedback,
  ...guide,
  ...imports,
  ...keys,
  ...marketing,
  ...marketplace,
  ...orders,
  ...reports,
  ...review,
  ...scim,
  ...sso,
  ...stock,
  ...stores,
  ...team,
  ...webhooks,
};
