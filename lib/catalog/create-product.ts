import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { freeHandle } from "./handle";
import { productInput } from "./product-input";
import { productView, toProductView, withVariants } from "./views";

export const createProduct = defineOperation({
  access: store("products.create"),
  http: "POST /store/{store}/products",
  summary: "Create a product",
  input: productInput,
  output: productView,
  status: 201,
  audit: "product.created",
  async run({ db, store, input: { variants, ...fields } }) {
    const product = await db.product.create({
      data: {
        ...fields,
        storeId: store.id,
        handle: await freeHandle(db, store.id, fields.title),
        variants: { createMany: { data: variants.map((variant, position) => ({ ...variant, position })) } },
      },
      include: withVariants,
    });
    return toProductView(product, store.currency);
  },
});
