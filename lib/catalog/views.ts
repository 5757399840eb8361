import { z } from "zod";
import type { ReadOnce } from "@/lib/db/read-once";
import type { StoreFacts } from "@/lib/db/request-facts";
import { Prisma, type Db } from "@/lib/db/transact";
import { id } from "@/lib/operation/fields";
import { found } from "@/lib/problem/problem";

export const productStatus = z.enum(["draft", "active", "archived"]);

export const imageView = z.object({
  id,
  alt: z.string(),
  width: z.int(),
  height: z.int(),
  url: z.string().describe("Its path in the API. `?size=small` gives a thumbnail"),
});

/** PostgreSQL writes these as text: making dates of them and back was a fifth of the time of a list. */
const moment = z.string().meta({ format: "date-time" });
const asMoment = (column: string): Prisma.Sql =>
  Prisma.raw(`to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS ${column}`);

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
  created_at: moment,
  updated_at: moment,
});

export const productView = shopProductView.extend({
  variants: z.array(shopVariantView.extend({ track_stock: z.boolean(), low_stock_threshold: z.int().nullable() })),
  taken_down_reason: z.string().nullable().describe("Why an admin took it off sale. Only an admin can put it back"),
  version: z.int(),
});

type ProductView = z.input<typeof productView>;

/** The portal whose image routes the views name. */
type Side = "store" | "shop";

const imagePath = (store: StoreFacts, side: Side): string => `/api/v1/${side}/${store.code}/images/`;

export function toImageView(
  image: Omit<z.input<typeof imageView>, "url">,
  store: StoreFacts,
  side: Side,
): z.input<typeof imageView> {
  return { ...image, url: imagePath(store, side) + image.id };
}

/** The views of the `products` rows that `source` selects, in its order and in one query. */
export async function selectProducts(
  db: Pick<Db, "$queryRaw"> | ReadOnce,
  store: StoreFacts,
  side: Side,
  source: Prisma.Sql,
): Promise<ProductView[]> {
  const query = Prisma.sql`
    SELECT json_agg(product)::text AS json FROM (
      SELECT id, handle, title, description, status, category_id, tags, options, taken_down_reason, version,
        ${store.currency}::text AS currency, ${asMoment("created_at")}, ${asMoment("updated_at")},
        ARRAY(
          SELECT row_to_json(variant) FROM (
            SELECT id, title, options, sku, price, compare_at_price, track_stock, low_stock_threshold,
              CASE WHEN track_stock THEN coalesce(
                (SELECT on_hand - reserved FROM stock_levels WHERE store_id = v.store_id AND variant_id = v.id), 0) END AS available
            FROM variants v WHERE store_id = p.store_id AND product_id = p.id ORDER BY position) variant) AS variants,
        ARRAY(
          SELECT json_build_object('id', id, 'alt', alt, 'width', width, 'height', height, 'url', ${imagePath(store, side)}::text || id)
          FROM product_images WHERE store_id = p.store_id AND product_id = p.id ORDER BY position) AS images
      FROM (${source}) p) product`;
  type All = { json: string | null };
  const [all] = await (typeof db === "function" ? db<All>(query) : db.$queryRaw<All[]>(query));
  return JSON.parse(all?.json ?? "[]") as ProductView[];
}

/** In the order of `ids`. */
export async function productViews(db: Db, store: StoreFacts, side: Side, ids: string[]): Promise<ProductView[]> {
  const source = Prisma.sql`
    SELECT products.* FROM unnest(${ids}::uuid[]) WITH ORDINALITY wanted (id, place) JOIN products USING (id) ORDER BY place`;
  return ids.length > 0 ? selectProducts(db, store, side, source) : [];
}

export async function productViewOf(db: Db, store: StoreFacts, side: Side, productId: string): Promise<ProductView> {
  return found((await productViews(db, store, side, [productId]))[0]);
}
