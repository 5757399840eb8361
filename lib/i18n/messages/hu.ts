import access from "./hu/access.json";
import account from "./hu/account.json";
import admin from "./hu/admin.json";
import approvals from "./hu/approvals.json";
import audit from "./hu/audit.json";
import catalog from "./hu/catalog.json";
import checkout from "./hu/checkout.json";
import common from "./hu/common.json";
import customers from "./hu/customers.json";
import domains from "./hu/domains.json";
import errors from "./hu/errors.json";
import feedback from "./hu/feedback.json";
import guide from "./hu/guide.json";
import imports from "./hu/imports.json";
import keys from "./hu/keys.json";
import marketing from "./hu/marketing.json";
import marketplace from "./hu/marketplace.json";
import orders from "./hu/orders.json";
import reports from "./hu/reports.json";
import review from "./hu/review.json";
import scim from "./hu/scim.json";
import sso from "./hu/sso.json";
import stock from "./hu/stock.json";
import stores from "./hu/stores.json";
import team from "./hu/team.json";
import webhooks from "./hu/webhooks.json";

export const hu = {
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
