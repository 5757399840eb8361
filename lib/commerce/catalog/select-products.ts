import type { ReadOnce } from "@/lib/core/db/read-once";
import type { StoreFacts } from "@/lib/core/db/request-facts";
import { Prisma, type Db } from "@/lib/core/db/transact";
import { found } from "@/lib/core/errors/problem";
import type { Metadata } from "@/lib/operation/sync/external-fields";
import { toImageView, type ProductView, type Side } from "./views";

type Seller = Pick<StoreFacts, "code" | "currency">;

// Rows come as JSON arrays. Naming every field of every row took PostgreSQL a quarter of the statement's time.
type VariantRow = [
  id: string,
  title: string,
  options: string[],
  sku: string | null,
  price: number,
  compareAtPrice: number | null,
  trackStock: boolean,
  lowStockThreshold: number | null,
  available: number | null,
  allowBackorder: boolean,
  weightGrams: number | null,
  barcode: string | null,
  imageId: string | null,
  externalId: string | null,
  metadata: Metadata,
];
type ImageRow = [id: string, alt: string, width: number, height: number];
type ProductRow = [
  id: string,
  handle: string,
  title: string,
  description: string,
  status: ProductView["status"],
  categoryId: string | null,
  taxClassId: string | null,
  tags: string[],
  options: string[],
  takenDownReason: string | null,
  version: number,
  seoTitle: string,
  seoDescription: string,
  brand: string,
  createdAt: string,
  updatedAt: string,
  externalId: string | null,
  metadata: Metadata,
  variants: VariantRow[],
  images: ImageRow[],
];

const asMoment = (column: string): string => `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

/** A shop's query reads nothing of other systems, and its `updated_at` leaves stock out. */
const bySide = {
  shop: { external: "NULL, '{}'::json", updatedAt: "updated_at" },
  store: {
    external: "external_id, metadata",
    updatedAt:
      "coalesce((SELECT max(changed_at) FROM changes WHERE store_id = p.store_id AND subject_id = p.id), updated_at)",
  },
};

const productRow = ({ external, updatedAt }: (typeof bySide)[Side]): Prisma.Sql =>
  Prisma.raw(`json_build_array(
  id, handle, title, description, status, category_id, tax_class_id, tags, options, taken_down_reason, version,
  seo_title, seo_description, brand,
  ${asMoment("created_at")}, ${asMoment(updatedAt)}, ${external},
  ARRAY(
    SELECT json_build_array(id, title, options, sku, price, compare_at_price, track_stock, low_stock_threshold,
      CASE WHEN track_stock THEN greatest(
        (SELECT on_hand - reserved FROM stock_levels WHERE store_id = v.store_id AND variant_id = v.id), 0) END, allow_backorder,
      weight_grams, barcode, image_id, ${external})
    FROM variants v WHERE store_id = p.store_id AND product_id = p.id ORDER BY position),
  ARRAY(
    SELECT json_build_array(id, alt, width, height)
    FROM product_images WHERE store_id = p.store_id AND product_id = p.id ORDER BY position))`);

const productRows = { shop: productRow(bySide.shop), store: productRow(bySide.store) };

function toVariant(row: VariantRow): ProductView["variants"][number] {
  const [
    id,
    title,
    options,
    sku,
    price,
    compare_at_price,
    track_stock,
    low_stock_threshold,
    available,
    allow_backorder,
    weight_grams,
    barcode,
    image_id,
    external_id,
    metadata,
  ] = row;
  return {
    id,
    title,
    options,
    sku,
    price,
    compare_at_price,
    track_stock,
    low_stock_threshold,
    available,
    allow_backorder,
    weight_grams,
    barcode,
    image_id,
    external_id,
    metadata,
  };
}

function toProduct(row: ProductRow, store: Seller, side: Side): ProductView {
  const [
    id,
    handle,
    title,
    description,
    status,
    category_id,
    tax_class_id,
    tags,
    options,
    taken_down_reason,
    version,
    seo_title,
    seo_description,
    brand,
    created_at,
    updated_at,
    external_id,
    metadata,
    variants,
    images,
  ] = row;
  return {
    id,
    handle,
    title,
    description,
    status,
    category_id,
    tax_class_id,
    tags,
    options,
    taken_down_reason,
    version,
    seo_title,
    seo_description,
    brand,
    created_at,
    updated_at,
    external_id,
    metadata,
    currency: store.currency,
    variants: variants.map(toVariant),
    images: images.map(([id, alt, width, height]) => toImageView({ id, alt, width, height }, store, side)),
  };
}

/** A query for one `json` value, which `toProducts` reads. */
export function productsJson(source: Prisma.Sql, side: Side = "shop"): Prisma.Sql {
  return Prisma.sql`SELECT json_agg(${productRows[side]})::text AS json FROM (${source}) p`;
}

export function toProducts(json: string | null | undefined, store: Seller, side: Side): ProductView[] {
  return (JSON.parse(json ?? "[]") as ProductRow[]).map((row) => toProduct(row, store, side));
}

/** The views of the `products` rows that `source` selects, in its order and in one query. */
export async function selectProducts(
  db: Pick<Db, "$queryRaw"> | ReadOnce,
  store: Seller,
  side: Side,
  source: Prisma.Sql,
): Promise<ProductView[]> {
  const query = productsJson(source, side);
  type All = { json: string | null };
  const [all] = await (typeof db === "function" ? db<All>(query) : db.$queryRaw<All[]>(query));
  return toProducts(all?.json, store, side);
}

/** In the order of `ids`. */
export async function productViews(db: Db, store: Seller, side: Side, ids: string[]): Promise<ProductView[]> {
  const source = Prisma.sql`
    SELECT products.* FROM unnest(${ids}::uuid[]) WITH ORDINALITY wanted (id, place) JOIN products USING (id) ORDER BY place`;
  return ids.length > 0 ? selectProducts(db, store, side, source) : [];
}

export async function productViewOf(db: Db, store: Seller, side: Side, productId: string): Promise<ProductView> {
  return found((await productViews(db, store, side, [productId]))[0]);
}
