import { z } from "zod";
import { changes } from "@/lib/audit/record-event";
import type { Variant } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id } from "@/lib/operation/fields";
import { found } from "@/lib/problem/problem";
import { productInput, variantInput } from "./product-input";
import { productView, toProductView, withVariants } from "./views";

const variantList = z
  .array(variantInput.extend({ id: id.optional() }))
  .min(1)
  .max(250);

/** The list is the product's whole new set. An entry is an existing variant if it has that one's id or SKU. */
async function replaceVariants(
  db: Db,
  product: { id: string; storeId: string; variants: Variant[] },
  wanted: z.output<typeof variantList>,
): Promise<void> {
  const existing = wanted.map((entry) =>
    entry.id
      ? found(product.variants.find((variant) => variant.id === entry.id))
      : product.variants.find(
          (variant) => entry.sku && variant.sku === entry.sku && !wanted.some((other) => other.id === variant.id),
        ),
  );
  await db.$executeRaw`SET CONSTRAINTS variants_store_id_sku_key DEFERRED`;
  await db.variant.deleteMany({
    where: { productId: product.id, id: { notIn: existing.flatMap((variant) => variant?.id ?? []) } },
  });
  for (const [position, entry] of wanted.entries()) {
    const kept = existing[position];
    if (kept) await db.variant.update({ where: { id: kept.id }, data: { ...entry, position } });
    else await db.variant.create({ data: { ...entry, position, productId: product.id, storeId: product.storeId } });
  }
  await db.$executeRaw`SET CONSTRAINTS variants_store_id_sku_key IMMEDIATE`;
}

export const updateProduct = defineOperation({
  access: store("products.edit"),
  http: "PATCH /store/{store}/products/{id}",
  summary: "Edit a product",
  input: productInput.extend({ variants: variantList }).partial().extend({ id }),
  output: productView,
  audit: "product.updated",
  async run({ db, store, input: { id, variants, ...fields }, note }) {
    const one = { where: { id }, include: withVariants };
    const before = await db.product.findUniqueOrThrow(one);
    if (variants) await replaceVariants(db, before, variants);
    const product = await db.product.update({ ...one, data: fields });
    note(changes({ title: before.title, status: before.status }, { title: product.title, status: product.status }));
    return toProductView(product, store.currency);
  },
});
