import type { Collection, CollectionProduct, ImportImage } from "@/lib/core/db/models";
import { query } from "@/lib/core/db/query";
import { Prisma } from "@/lib/core/db/transact";
import { confinementOf } from "@/lib/commerce/inventory/warehouse-scope";
import { appendEntries, holdBin, type StockLine } from "@/lib/commerce/inventory/ledger";
import type { RunFacts } from "../import-run";
import type { ProductColumns, VariantColumns } from "./stored-products";

/** All that one batch of rows changes. */
export interface Changes {
  newProducts: ProductColumns[];
  editedProducts: ProductColumns[];
  newVariants: VariantColumns[];
  editedVariants: VariantColumns[];
  /** Of new, tracked variants. Each is above zero. */
  counts: StockLine[];
  images: Omit<ImportImage, "id" | "storeId" | "importId">[];
  newCollections: Pick<Collection, "id" | "handle" | "title">[];
  joined: Omit<CollectionProduct, "storeId">[];
  left: Omit<CollectionProduct, "storeId">[];
}

export function noChanges(): Changes {
  return {
    newProducts: [],
    editedProducts: [],
    newVariants: [],
    editedVariants: [],
    counts: [],
    images: [],
    newCollections: [],
    joined: [],
    left: [],
  };
}

function productSet(products: ProductColumns[]): Prisma.Sql {
  return Prisma.sql`jsonb_to_recordset(${JSON.stringify(products)}::jsonb) AS given (
    id uuid, handle text, title text, description text, status text, "categoryId" uuid, tags text[], options text[],
    brand text, "seoTitle" text, "seoDescription" text, "taxClassId" uuid)`;
}

function variantSet(variants: VariantColumns[]): Prisma.Sql {
  const json = JSON.stringify(variants, (_key, value: unknown) => (typeof value === "bigint" ? Number(value) : value));
  return Prisma.sql`jsonb_to_recordset(${json}::jsonb) AS given (
    id uuid, "productId" uuid, title text, options text[], sku text, price bigint, "compareAtPrice" bigint,
    "trackStock" boolean, "allowBackorder" boolean, "lowStockThreshold" integer, position integer, barcode text,
    "weightGrams" integer, "imageId" uuid)`;
}

function memberSet(members: Changes["joined"]): Prisma.Sql {
  return Prisma.sql`jsonb_to_recordset(${JSON.stringify(members)}::jsonb) AS given ("collectionId" uuid, "productId" uuid)`;
}

/** A few statements, however many rows there are. */
export async function writeProducts({ db, record, actor, accessContext }: RunFacts, changes: Changes): Promise<void> {
  const { storeId } = record;
  const now = new Date();
  const statements: Prisma.Sql[] = [];
  if (changes.newProducts.length > 0)
    statements.push(Prisma.sql`
      INSERT INTO products (store_id, id, handle, title, description, status, category_id, tags, options, brand, seo_title,
        seo_description, tax_class_id, created_at, updated_at)
      SELECT ${storeId}::uuid, given.*, ${now}::timestamptz, ${now}::timestamptz FROM ${productSet(changes.newProducts)}`);
  if (changes.editedProducts.length > 0)
    statements.push(Prisma.sql`
      UPDATE products SET title = given.title, description = given.description, status = given.status,
        category_id = given."categoryId", tags = given.tags, options = given.options, brand = given.brand,
        seo_title = given."seoTitle", seo_description = given."seoDescription", tax_class_id = given."taxClassId",
        updated_at = ${now}::timestamptz
      FROM ${productSet(changes.editedProducts)} WHERE products.id = given.id`);
  if (changes.editedVariants.length > 0)
    statements.push(Prisma.sql`
      UPDATE variants SET title = given.title, options = given.options, sku = given.sku, price = given.price,
        compare_at_price = given."compareAtPrice", track_stock = given."trackStock",
        allow_backorder = given."allowBackorder", barcode = given.barcode, weight_grams = given."weightGrams",
        low_stock_threshold = given."lowStockThreshold", position = given.position, image_id = given."imageId"
      FROM ${variantSet(changes.editedVariants)} WHERE variants.id = given.id`);
  if (changes.newVariants.length > 0)
    statements.push(Prisma.sql`
      INSERT INTO variants (store_id, id, product_id, title, options, sku, price, compare_at_price, track_stock,
        allow_backorder, low_stock_threshold, position, barcode, weight_grams, image_id)
      SELECT ${storeId}::uuid, given.* FROM ${variantSet(changes.newVariants)}`);
  await Promise.all(statements.map((statement) => query(db, statement)));
  if (changes.newCollections.length > 0)
    await db.collection.createMany({
      data: changes.newCollections.map((each) => ({ ...each, storeId, status: "active" })),
    });
  if (changes.joined.length > 0)
    await db.$executeRaw`
      INSERT INTO collection_products (store_id, collection_id, product_id)
      SELECT ${storeId}::uuid, given.* FROM ${memberSet(changes.joined)} ON CONFLICT DO NOTHING`;
  if (changes.left.length > 0)
    await db.$executeRaw`
      DELETE FROM collection_products USING ${memberSet(changes.left)}
      WHERE store_id = ${storeId}::uuid AND collection_id = given."collectionId" AND product_id = given."productId"`;
  if (changes.counts.length > 0) {
    // Nobody else can see a new variant yet, so its stock needs no lock.
    const binId = await holdBin(db, storeId, null, confinementOf(accessContext));
    const entries = changes.counts.map((count) => ({ ...count, binId }));
    await appendEntries(db, "count", { storeId, actor, reason: record.fileName }, entries);
  }
  if (changes.images.length > 0)
    await db.importImage.createMany({
      data: changes.images.map((image) => ({ ...image, storeId, importId: record.id })),
    });
}
