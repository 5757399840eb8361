import account from "./en/account.json";
import admin from "./en/admin.json";
import catalog from "./en/catalog.json";
import common from "./en/common.json";
import customers from "./en/customers.json";
import errors from "./en/errors.json";
import stores from "./en/stores.json";
import team from "./en/team.json";

export const en = {
  ...account,
  ...admin,
  ...catalog,
  ...common,
  ...customers,
  ...errors,
  ...stores,
  ...team,
};
