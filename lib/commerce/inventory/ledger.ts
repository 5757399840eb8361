import { query } from "@/lib/core/db/query";
import { Prisma, type Db } from "@/lib/core/db/transact";
import { found, Problem } from "@/lib/core/errors/problem";
import { isOwnBin, ownLevel, type WarehouseScope } from "./warehouse-scope";

export const movementKinds = ["receipt", "issue", "transfer", "count", "sale", "return"] as const;
export type MovementKind = (typeof movementKinds)[number];

/** Who moved stock, and why. */
export interface Cause {
  storeId: string;
  /** Absent when no member of the team did it. */
  actor?: { id: string; email: string } | null;
  reason?: string;
  orderId?: string;
  /** The actor's. Nothing moves in any other warehouse. */
  confinement?: WarehouseScope;
}

export interface StockLine {
  variantId: string;
  quantity: number;
}

/** A signed change to what one bin holds of one variant. */
export interface Entry extends StockLine {
  binId: string;
}

export interface LockedLevel {
  variantId: string;
  item: string;
  tracked: boolean;
  allowBackorder: boolean;
  onHand: number;
  /** More than `onHand` while orders wait for goods. */
  reserved: number;
  /** On hand outside the confinement, and no part of `onHand`. */
  elsewhere: number;
}

/** A variant's name, in a query that has `products` and `variants`. */
export const itemName = Prisma.sql`concat_ws(' – ', products.title, nullif(variants.title, ''))`;

/**
 * Holds these variants' stock until the transaction ends, and answers it; a deleted variant is left out. Everyone locks
 * in the order of the ids, so no two transactions wait for each other.
 */
export async function lockLevels(
  db: Db,
  storeId: string,
  variantIds: string[],
  confinement?: WarehouseScope,
): Promise<Map<string, LockedLevel>> {
  // A conflict locks the row even though the update is never made.
  const hold = Prisma.sql`
    INSERT INTO stock_levels (store_id, variant_id)
    SELECT store_id, id FROM variants WHERE id = ANY (${variantIds}::uuid[]) ORDER BY id FOR KEY SHARE
    ON CONFLICT (variant_id) DO UPDATE SET reserved = 0 WHERE false`;
  const read = Prisma.sql`
    SELECT variants.id AS "variantId", variants.store_id AS "storeId", ${itemName} AS item, track_stock AS tracked,
      allow_backorder AS "allowBackorder", on_hand AS "onHand", reserved, elsewhere
    FROM variants JOIN products ON products.id = product_id CROSS JOIN LATERAL ${ownLevel(confinement)} level
    WHERE variants.id = ANY (${variantIds}::uuid[])`;
  const [, rows] = await Promise.all([query(db, hold), query<LockedLevel & { storeId: string }>(db, read)]);
  // Filtered here: for a store that an import is just filling, the planner would expect one row and loop over them all.
  return new Map(rows.filter((row) => row.storeId === storeId).map((row) => [row.variantId, row]));
}

/**
 * The bin that was asked for, or else the store's default one; if that is outside the confinement, the oldest inside.
 * It cannot be deleted until the transaction ends.
 */
export async function holdBin(
  db: Db,
  storeId: string,
  binId?: string | null,
  confinement?: WarehouseScope,
): Promise<string> {
  const which = binId ? Prisma.sql`id = ${binId}::uuid` : Prisma.sql`true`;
  const [bin] = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM bins WHERE store_id = ${storeId}::uuid AND ${which} AND ${isOwnBin(confinement)}
    ORDER BY is_default DESC, id LIMIT 1 FOR KEY SHARE`;
  if (!bin && !binId) throw new Problem("invalid_state", { detail: "confined.no_bin" });
  return found(bin).id;
}

/**
 * The entries that take these quantities out of the bins that hold them: the default bin first, then the oldest. It
 * refuses if that would take goods from outside the confinement.
 */
export async function pickFromBins(db: Db, lines: StockLine[], confinement?: WarehouseScope): Promise<Entry[]> {
  if (lines.length === 0) return [];
  const wanted = new Map(lines.map((line) => [line.variantId, line.quantity]));
  const held = await db.$queryRaw<Entry[]>`
    SELECT variant_id AS "variantId", bin_id AS "binId", quantity FROM bin_stock JOIN bins ON bins.id = bin_id
    WHERE variant_id = ANY (${[...wanted.keys()]}::uuid[]) AND ${isOwnBin(confinement)}
    ORDER BY is_default DESC, bins.id`;
  const entries = held.flatMap((entry) => {
    const left = wanted.get(entry.variantId) ?? 0;
    const taken = Math.min(left, entry.quantity);
    wanted.set(entry.variantId, left - taken);
    return taken > 0 ? { ...entry, quantity: -taken } : [];
  });
  if (confinement && [...wanted.values()].some((left) => left > 0))
    throw new Problem("warehouse_denied", { detail: "confined.goods_elsewhere" });
  return entries;
}

/** Appends to the ledger, whose trigger changes the quantities, and answers the new ids. Lock the levels first. */
export async function appendEntries(
  db: Db,
  kind: MovementKind,
  { storeId, actor, reason = "", orderId }: Cause,
  entries: Entry[],
): Promise<string[]> {
  if (entries.length === 0) return [];
  const insert = Prisma.sql`
    INSERT INTO stock_movements
      (store_id, kind, quantity, variant_id, item, sku, bin_id, bin, reason, order_id, actor_id, actor, created_at)
    SELECT ${storeId}::uuid, ${kind}, entry.quantity, variants.id, ${itemName}, sku, bins.id,
      warehouses.name || ' / ' || bins.name, ${reason}, ${orderId ?? null}::uuid, ${actor?.id ?? null}::uuid,
      ${actor?.email ?? null}, ${new Date()}::timestamptz
    FROM unnest(
        ${entries.map((entry) => entry.variantId)}::uuid[],
        ${entries.map((entry) => entry.binId)}::uuid[],
        ${entries.map((entry) => entry.quantity)}::int[]) WITH ORDINALITY AS entry (variant_id, bin_id, quantity, place)
      JOIN variants ON variants.id = entry.variant_id JOIN products ON products.id = product_id
      JOIN bins ON bins.id = entry.bin_id JOIN warehouses ON warehouses.id = warehouse_id
    ORDER BY place
    RETURNING id`;
  return (await query<{ id: string }>(db, insert)).map((row) => row.id);
}
