import account from "./hu/account.json";
import admin from "./hu/admin.json";
import catalog from "./hu/catalog.json";
import common from "./hu/common.json";
import customers from "./hu/customers.json";
import errors from "./hu/errors.json";
import stores from "./hu/stores.json";
import team from "./hu/team.json";

export const hu = {
  ...account,
  ...admin,
  ...catalog,
  ...common,
  ...customers,
  ...errors,
  ...stores,
  ...team,
};
