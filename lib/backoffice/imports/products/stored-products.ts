import type { ProductImage, Variant } from "@/lib/core/db/models";
import { query } from "@/lib/core/db/query";
import { Prisma, type Db } from "@/lib/core/db/transact";
import { ownLevel, type WarehouseScope } from "@/lib/commerce/inventory/warehouse-scope";

export interface ProductColumns {
  id: string;
  handle: string;
  title: string;
  description: string;
  brand: string;
  seoTitle: string;
  seoDescription: string;
  status: string;
  categoryId: string | null;
  taxClassId: string | null;
  tags: string[];
  options: string[];
}

export type VariantColumns = Omit<Variant, "storeId" | "externalId" | "metadata">;
export type StoredVariant = Variant & { onHand: number; reserved: number };

export interface StoredProduct extends ProductColumns {
  collectionIds: string[];
  variants: StoredVariant[];
  images: Pick<ProductImage, "id" | "alt" | "sourceUrl">[];
}

/** Whole products, by key alone: just after a large import the planner's figures for a store are far off. */
export async function storedProducts(db: Db, ids: string[], confinement?: WarehouseScope): Promise<StoredProduct[]> {
  if (ids.length === 0) return [];
  const products = await query<StoredProduct>(
    db,
    Prisma.sql`
    SELECT id, handle, title, description, status, category_id AS "categoryId", tags, options, brand,
      seo_title AS "seoTitle", seo_description AS "seoDescription", tax_class_id AS "taxClassId",
      ARRAY(SELECT collection_id::text FROM collection_products WHERE store_id = p.store_id AND product_id = p.id ORDER BY 1) AS "collectionIds",
      (SELECT coalesce(json_agg(v ORDER BY position), '[]') FROM (
        SELECT id, store_id AS "storeId", product_id AS "productId", title, options, sku, price, position,
          compare_at_price AS "compareAtPrice", track_stock AS "trackStock", low_stock_threshold AS "lowStockThreshold",
          allow_backorder AS "allowBackorder", weight_grams AS "weightGrams", barcode, image_id AS "imageId",
          coalesce((SELECT on_hand FROM ${ownLevel(confinement)} level), 0) AS "onHand",
          coalesce((SELECT reserved FROM ${ownLevel(confinement)} level), 0) AS reserved
        FROM variants WHERE store_id = p.store_id AND product_id = p.id) v) AS variants,
      (SELECT coalesce(json_agg(json_build_object('id', id, 'alt', alt, 'sourceUrl', source_url) ORDER BY position), '[]')
        FROM product_images WHERE store_id = p.store_id AND product_id = p.id) AS images
    FROM products p WHERE id = ANY (${ids}::uuid[]) ORDER BY id`,
  );
  for (const variant of products.flatMap((product) => product.variants)) {
    variant.price = BigInt(variant.price);
    if (variant.compareAtPrice !== null) variant.compareAtPrice = BigInt(variant.compareAtPrice);
  }
  return products;
}
