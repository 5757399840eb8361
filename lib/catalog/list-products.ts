import { branchOf } from "@/lib/categories/tree";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId, id } from "@/lib/operation/fields";
import { listInput, listOf } from "@/lib/operation/paging";
import { findProducts } from "./find-products";
import { productStatus, productView, productViewOf, productViews } from "./views";

export const listProducts = defineOperation({
  access: store("products.view"),
  http: "GET /store/{store}/products",
  summary: "List products",
  input: listInput.extend({ status: productStatus.optional(), category_id: id.optional() }),
  output: listOf(productView),
  async run({ db, store, input: { category_id, ...input } }) {
    const categoryIds = await branchOf(db, store.platformId, category_id);
    const page = await findProducts(db, {
      ...input,
      storeId: store.id,
      onlyForSale: false,
      categoryIds,
      sort: "newest",
    });
    return { ...page, items: await productViews(db, store, "store", page.items) };
  },
});

export const getProduct = defineOperation({
  access: store("products.view"),
  http: "GET /store/{store}/products/{id}",
  summary: "Get a product",
  input: byId,
  output: productView,
  run: ({ db, store, input }) => productViewOf(db, store, "store", input.id),
});
