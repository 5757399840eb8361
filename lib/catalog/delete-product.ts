import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";

export const deleteProduct = defineOperation({
  access: store("products.delete"),
  http: "DELETE /store/{store}/products/{id}",
  summary: "Delete a product",
  input: byId,
  output: z.void(),
  audit: "product.deleted",
  async run({ db, input, note }) {
    const { id, title } = await db.product.delete({ where: { id: input.id } });
    note({ target: { id, label: title } });
  },
});
