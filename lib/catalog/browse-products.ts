import { z } from "zod";
import { shopper } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { listInput, listOf, pageQuery, search, toPage } from "@/lib/operation/paging";
import { productView, toProductView, withVariants } from "./views";

export const listShopProducts = defineOperation({
  access: shopper(),
  http: "GET /shop/{store}/products",
  summary: "List a shop's active products",
  input: listInput,
  output: listOf(productView),
  async run({ db, store, input }) {
    const where = { storeId: store.id, status: "active", ...search(input.q, "title", "description") };
    const rows = await db.product.findMany({ ...pageQuery(input, where), include: withVariants });
    return toPage(input, rows, (row) => toProductView(row, store.currency));
  },
});

export const getShopProduct = defineOperation({
  access: shopper(),
  http: "GET /shop/{store}/products/{handle}",
  summary: "Get an active product",
  input: z.object({ handle: z.string() }),
  output: productView,
  async run({ db, store, input }) {
    const where = { storeId: store.id, handle: input.handle, status: "active" };
    return toProductView(await db.product.findFirstOrThrow({ where, include: withVariants }), store.currency);
  },
});
