import { signedIn } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { listInput, listOf, slicePage } from "@/lib/operation/paging";
import { myStoreView, storesOf } from "./stores-of";

export const listMyStores = defineOperation({
  access: signedIn("store"),
  http: "GET /auth/stores",
  summary: "List the stores that you own or work in",
  input: listInput,
  output: listOf(myStoreView),
  run: async ({ db, caller, input, t }) =>
    slicePage(input, await storesOf(db, caller.id, t), (store) => `${store.name} ${store.code}`),
});
