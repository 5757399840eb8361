import { v7 as uuid } from "uuid";
import { setCounts } from "@/lib/commerce/inventory/set-counts";
import type { Pace } from "@/lib/core/db/give-way";
import type { Import } from "@/lib/core/db/models";
import type { Db } from "@/lib/core/db/transact";
import { addWarning, wordingOf, type Report } from "./report";
import { layoutOf } from "./views";

export const changedFields = ["price", "compare_at_price", "stock"] as const;

export interface VariantChange {
  row: number;
  variantId: string;
  item: string;
  sku: string | null;
  field: (typeof changedFields)[number];
  oldValue: number | null;
  newValue: number | null;
}

const changesAtOnce = 1000;

/** A checkout waits for a variant from its count until the commit, so no transaction books more than this. */
export const countsAtOnce = 250;

/** Lists the changes, in place of the preview's. Unless this is a preview, the counts are left pending. */
export async function saveChanges(
  db: Db,
  { id, storeId, dryRun }: Import,
  changes: VariantChange[],
  pace?: Pace,
): Promise<void> {
  await db.importChange.deleteMany({ where: { importId: id } });
  for (let start = 0; start < changes.length; start += changesAtOnce) {
    await pace?.giveWay();
    const json = JSON.stringify(
      changes.slice(start, start + changesAtOnce).map((change) => ({ ...change, id: uuid() })),
    );
    await db.$executeRaw`
      INSERT INTO import_changes
        (store_id, import_id, is_pending, id, row_number, variant_id, item, sku, field, old_value, new_value)
      SELECT ${storeId}::uuid, ${id}::uuid, field = 'stock' AND NOT ${dryRun}::boolean, given.*
      FROM jsonb_to_recordset(${json}::jsonb) AS given (
        id uuid, "row" integer, "variantId" uuid, item text, sku text, field text, "oldValue" bigint, "newValue" bigint)`;
  }
}

/** Books the next pending counts, and answers whether more are left. One that orders have overtaken becomes a warning. */
export async function bookCounts(db: Db, record: Import, report: Report): Promise<boolean> {
  const where = { importId: record.id, isPending: true };
  const pending = await db.importChange.findMany({ where, orderBy: { id: "asc" }, take: countsAtOnce + 1 });
  const batch = pending.slice(0, countsAtOnce);
  if (batch.length === 0) return false;
  await db.importChange.updateMany({ where: { id: { in: batch.map(({ id }) => id) } }, data: { isPending: false } });
  const refused: string[] = [];
  await setCounts(db, {
    storeId: record.storeId,
    actor: record.userId ? await db.user.findUnique({ where: { id: record.userId } }) : null,
    reason: record.fileName,
    confinement: report.warehouseIds,
    counts: batch.map(({ variantId, newValue }) => ({ variantId, quantity: Number(newValue) })),
    onRefused(problem, variantId) {
      for (const { id, row, newValue } of batch.filter((change) => change.variantId === variantId)) {
        const column = layoutOf(record).headers.stock ?? null;
        addWarning(report, { row, column, ...wordingOf(problem), value: String(newValue), outcome: "ignored" });
        refused.push(id);
      }
    },
  });
  if (refused.length > 0) await db.importChange.deleteMany({ where: { id: { in: refused } } });
  report.stockChanges = (report.stockChanges ?? 0) - refused.length;
  return pending.length > batch.length;
}
