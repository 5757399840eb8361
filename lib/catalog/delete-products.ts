import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { lockProducts } from "./lock-products";
import { productIds } from "./product-input";

export const deleteProducts = defineOperation({
  access: store("products.delete"),
  http: "POST /store/{store}/products/bulk-delete",
  summary: "Delete many products, all or none",
  input: z.object({ ids: productIds }),
  output: z.object({ count: z.int() }),
  audit: "product.bulk_deleted",
  async run({ db, input: { ids }, note }) {
    note({ details: { products: (await lockProducts(db, ids)).map((product) => product.handle) } });
    return db.product.deleteMany({ where: { id: { in: ids } } });
  },
});
