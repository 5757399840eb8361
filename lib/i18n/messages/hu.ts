import account from "./hu/account.json";
import admin from "./hu/admin.json";
import catalog from "./hu/catalog.json";
import checkout from "./hu/checkout.json";
import common from "./hu/common.json";
import customers from "./hu/customers.json";
import domains from "./hu/domains.json";
import errors from "./hu/errors.json";
import feedback from "./hu/feedback.json";
import imports from "./hu/imports.json";
import marketing from "./hu/marketing.json";
import marketplace from "./hu/marketplace.json";
import orders from "./hu/orders.json";
import reports from "./hu/reports.json";
import stock from "./hu/stock.json";
import stores from "./hu/stores.json";
import team from "./hu/team.json";

export const hu = {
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
