import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { listInput, listOf, pageQuery, search, toPage } from "@/lib/operation/paging";
import { productStatus, productView, toProductView, withVariants } from "./views";

export const listProducts = defineOperation({
  access: store("products.view"),
  http: "GET /store/{store}/products",
  summary: "List products",
  input: listInput.extend({ status: productStatus.optional() }),
  output: listOf(productView),
  async run({ db, store, input }) {
    const matches = input.q ? [search(input.q, "title"), { variants: { some: search(input.q, "sku") } }] : undefined;
    const where = { storeId: store.id, status: input.status, OR: matches };
    const rows = await db.product.findMany({ ...pageQuery(input, where), include: withVariants });
    return toPage(input, rows, (row) => toProductView(row, store.currency));
  },
});

export const getProduct = defineOperation({
  access: store("products.view"),
  http: "GET /store/{store}/products/{id}",
  summary: "Get a product",
  input: byId,
  output: productView,
  run: async ({ db, store, input }) =>
    toProductView(
      await db.product.findUniqueOrThrow({ where: { id: input.id }, include: withVariants }),
      store.currency,
    ),
});
