import account from "./en/account.json";
import admin from "./en/admin.json";
import catalog from "./en/catalog.json";
import checkout from "./en/checkout.json";
import common from "./en/common.json";
import customers from "./en/customers.json";
import domains from "./en/domains.json";
import errors from "./en/errors.json";
import feedback from "./en/feedback.json";
import imports from "./en/imports.json";
import marketing from "./en/marketing.json";
import marketplace from "./en/marketplace.json";
import orders from "./en/orders.json";
import reports from "./en/reports.json";
import stock from "./en/stock.json";
import stores from "./en/stores.json";
import team from "./en/team.json";

export const en = {
  ...account,
  ...admin,
  ...catalog,
  ...checkout,
  ...common,
  ...customers,
  ...domains,
  ...errors,
  ...feedback,
  ...imports,
  ...marketing,
  ...marketplace,
  ...orders,
  ...reports,
  ...stock,
  ...stores,
  ...team,
};
