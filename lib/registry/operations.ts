import * as account from "@/lib/account/operations";
import * as catalog from "@/lib/catalog/operations";
import * as customers from "@/lib/customers/operations";
import type { Operation } from "@/lib/operation/define-operation";
import * as platforms from "@/lib/platforms/operations";
import * as security from "@/lib/security/operations";
import * as stores from "@/lib/stores/operations";
import * as team from "@/lib/team/operations";
import * as users from "@/lib/users/operations";

/** Every operation, by name. The API, its reference and the access tests are all made from this. */
export const operations: Record<string, Operation> = {
  ...account,
  ...catalog,
  ...customers,
  ...platforms,
  ...security,
  ...stores,
  ...team,
  ...users,
};
