import { z } from "zod";
import { changes } from "@/lib/audit/record-event";
import { checkCategory } from "@/lib/categories/tree";
import type { Product, Variant } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id } from "@/lib/operation/fields";
import { found, invalid, Problem } from "@/lib/problem/problem";
import { stockLevels } from "@/lib/stock/levels";
import { lockProducts } from "./lock-products";
import { productInput, variantInput } from "./product-input";
import { variantRows, type VariantEntry } from "./variant-rows";
import { productView, productViewOf } from "./views";

type Wanted = (VariantEntry & { id?: string })[];

/** An entry is the variant that has its id, else its SKU, else its option values; an only entry is the only variant. */
function matchVariants(variants: Variant[], wanted: Wanted): (Variant | undefined)[] {
  const unnamed = variants.filter((variant) => !wanted.some((entry) => entry.id === variant.id));
  const unclaimed = unnamed.filter(
    (variant) => !wanted.some((entry) => !entry.id && entry.sku && entry.sku === variant.sku),
  );
  return wanted.map(({ id, sku, options }) => {
    if (id) return found(variants.find((variant) => variant.id === id));
    const byOptions = (variant: Variant): boolean =>
      options?.length ? String(variant.options) === String(options) : wanted.length === 1 && variants.length === 1;
    return unnamed.find((variant) => sku && variant.sku === sku) ?? unclaimed.find(byOptions);
  });
}

/** Stock leaves only through its ledger, by someone who may book it. */
async function demandNoStock(db: Db, storeId: string, removed: Variant[]): Promise<void> {
  const levels = await stockLevels(
    db,
    storeId,
    removed.map((variant) => variant.id),
  );
  const stocked = removed.find((variant) => variant.trackStock && levels.get(variant.id)?.on_hand);
  if (stocked)
    throw new Problem("invalid_state", {
      detail: "products.variant_in_stock",
      values: { name: stocked.title || (stocked.sku ?? "–") },
    });
}

/** The list is the product's whole new set. */
async function replaceVariants(db: Db, product: Product, wanted: Wanted): Promise<void> {
  const own = { storeId: product.storeId, productId: product.id };
  const variants = await db.variant.findMany({ where: own });
  const existing = matchVariants(variants, wanted);
  const twice = existing.findIndex((variant, at) => variant && existing.indexOf(variant) < at);
  if (twice >= 0) throw invalid(`variants.${twice}.sku`, "products.variant_twice");
  const rows = variantRows(product.options, wanted, existing);
  await demandNoStock(
    db,
    product.storeId,
    variants.filter((variant) => !existing.includes(variant)),
  );

  await db.$executeRaw`SET CONSTRAINTS variants_store_id_sku_key DEFERRED`;
  await db.variant.deleteMany({ where: { ...own, id: { notIn: existing.flatMap((variant) => variant?.id ?? []) } } });
  for (const [at, kept] of existing.entries()) {
    if (kept) await db.variant.update({ where: { id: kept.id }, data: { ...rows[at] } });
  }
  await db.variant.createMany({ data: rows.filter((_row, at) => !existing[at]).map((row) => ({ ...row, ...own })) });
  await db.$executeRaw`SET CONSTRAINTS variants_store_id_sku_key IMMEDIATE`;
}

function audited({ title, status, tags, category_id, variants }: z.input<typeof productView>): object {
  return { title, status, tags, category_id, prices: variants.map((variant) => variant.price) };
}

export const updateProduct = defineOperation({
  access: store("products.edit"),
  http: "PATCH /store/{store}/products/{id}",
  summary: "Edit a product",
  input: productInput
    .extend({
      variants: z
        .array(variantInput.partial().extend({ id: id.optional() }))
        .min(1)
        .max(250),
      version: z.int().describe("The version that was edited. If the product has changed since, the answer is 409"),
    })
    .partial()
    .extend({ id }),
  output: productView,
  audit: "product.updated",
  async run({ db, store, input: { id, version, variants, category_id, ...fields }, note }) {
    await lockProducts(db, [id]);
    const before = await productViewOf(db, store, "store", id);
    if (version !== undefined && version !== before.version) {
      throw new Problem("invalid_state", {
        detail: "products.changed_meanwhile",
        extra: { current: productView.parse(before) },
      });
    }
    await checkCategory(db, store.platformId, category_id);
    const product = await db.product.update({
      where: { id },
      data: { ...fields, categoryId: category_id, updatedAt: new Date() },
    });
    if (variants ?? fields.options) {
      await replaceVariants(db, product, variants ?? before.variants.map((variant) => ({ id: variant.id })));
    }
    const after = await productViewOf(db, store, "store", id);
    note(changes(audited(before), audited(after)));
    return after;
  },
});
