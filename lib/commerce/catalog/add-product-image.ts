import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId, line } from "@/lib/operation/fields";
import { attachImage, encodeImage, maxImageBytes } from "./store-image";
import { imageView, toImageView } from "./views";

export const addProductImage = defineOperation({
  access: store("products.edit"),
  http: "POST /store/{store}/products/{id}/images",
  summary: "Add an image to a product",
  input: byId.extend({ file: z.file(), alt: line(255).optional() }),
  output: imageView,
  status: 201,
  maxFileBytes: maxImageBytes,
  audit: "product.image_added",
  prepare: async ({ input, store }) => encodeImage(new Uint8Array(await input.file.arrayBuffer()), store.id),
  async run({ db, store, input: { id, alt }, prepared, setAuditDetails }) {
    const { title } = await db.product.findUniqueOrThrow({ where: { id } });
    setAuditDetails({ target: { id, label: title } });
    return toImageView(await attachImage(db, { storeId: store.id, productId: id, alt }, prepared), store, "store");
  },
});
