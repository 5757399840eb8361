import { z } from "zod";
import type { Prisma } from "@/lib/db/models";
import type { StoreFacts } from "@/lib/db/request-facts";
import type { Db } from "@/lib/db/transact";
import { id } from "@/lib/operation/fields";
import { found } from "@/lib/problem/problem";
import { stockLevels } from "@/lib/stock/levels";

export const productStatus = z.enum(["draft", "active", "archived"]);

export const imageView = z.object({
  id,
  alt: z.string(),
  width: z.int(),
  height: z.int(),
  url: z.string().describe("Its path in the API. `?size=small` gives a thumbnail"),
});

const shopVariantView = z.object({
  id,
  title: z.string(),
  options: z.array(z.string()).describe("A value for each of the product's options"),
  sku: z.string().nullable(),
  price: z.int(),
  compare_at_price: z.int().nullable(),
  available: z.int().nullable().describe("Null where stock is not tracked"),
});

export const shopProductView = z.object({
  id,
  handle: z.string(),
  title: z.string(),
  description: z.string().describe("Sanitised HTML"),
  status: productStatus,
  currency: z.string(),
  category_id: id.nullable(),
  tags: z.array(z.string()),
  options: z.array(z.string()),
  variants: z.array(shopVariantView),
  images: z.array(imageView),
  created_at: z.date(),
  updated_at: z.date(),
});

export const productView = shopProductView.extend({
  variants: z.array(shopVariantView.extend({ track_stock: z.boolean(), low_stock_threshold: z.int().nullable() })),
  taken_down_reason: z.string().nullable().describe("Why an admin took it off sale. Only an admin can put it back"),
  version: z.int(),
});

type ProductView = z.input<typeof productView>;

/** The portal whose image routes the views name. */
type Side = "store" | "shop";

export function toImageView(
  image: Omit<z.input<typeof imageView>, "url">,
  store: StoreFacts,
  side: Side,
): z.input<typeof imageView> {
  return { ...image, url: `/api/v1/${side}/${store.code}/images/${image.id}` };
}

/** In the order of `ids`, in four queries however many they are. */
export async function productViews(db: Db, store: StoreFacts, side: Side, ids: string[]): Promise<ProductView[]> {
  if (ids.length === 0) return [];
  const parts = { where: { storeId: store.id, productId: { in: ids } } } satisfies Prisma.VariantFindManyArgs;
  const products = await db.product.findMany({ where: { id: { in: ids } } });
  const variants = await db.variant.findMany(parts);
  const images = await db.productImage.findMany(parts);
  const levels = await stockLevels(
    db,
    store.id,
    variants.map((variant) => variant.id),
  );
  const of = <Part extends { productId: string; position: number }>(all: Part[], productId: string): Part[] =>
    all.filter((part) => part.productId === productId).sort((a, b) => a.position - b.position);

  return products
    .sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    .map((product) => ({
      ...product,
      status: productStatus.parse(product.status),
      currency: store.currency,
      category_id: product.categoryId,
      taken_down_reason: product.takenDownReason,
      variants: of(variants, product.id).map((variant) => ({
        ...variant,
        price: Number(variant.price),
        compare_at_price: variant.compareAtPrice === null ? null : Number(variant.compareAtPrice),
        track_stock: variant.trackStock,
        low_stock_threshold: variant.lowStockThreshold,
        available: variant.trackStock ? (levels.get(variant.id)?.available ?? 0) : null,
      })),
      images: of(images, product.id).map((image) => toImageView(image, store, side)),
      created_at: product.createdAt,
      updated_at: product.updatedAt,
    }));
}

export async function productViewOf(db: Db, store: StoreFacts, side: Side, productId: string): Promise<ProductView> {
  return found((await productViews(db, store, side, [productId]))[0]);
}
