import { recordEvent, type Client } from "@/lib/core/audit/record-event";
import { fromNow, HOUR, SECOND } from "@/lib/core/config/time";
import { Pace } from "@/lib/core/db/give-way";
import type { Import } from "@/lib/core/db/models";
import { lock, transact, type Db } from "@/lib/core/db/transact";
import type { Finding } from "@/lib/core/spreadsheets/read-table";
import { defineJob, enqueue, type Job } from "@/lib/core/jobs/define-job";
import { requirePermission } from "@/lib/operation/require-permission";
import { Problem } from "@/lib/core/errors/problem";
import { staysWithin } from "@/lib/rbac/limits";
import { limitsIn } from "@/lib/rbac/access-context";
import { confinementOf } from "@/lib/commerce/inventory/warehouse-scope";
import { readStanding } from "@/lib/identity/team/access-contexts";
import { lockTeam } from "@/lib/identity/team/authority";
import { bookCounts, saveChanges } from "./changes";
import { fetchImportImages, type ImportKey } from "./fetch-images";
import { importCustomerRows } from "./import-customer-rows";
import { importInvitationRows } from "./import-invitation-rows";
import { importRedirectRows } from "./import-redirect-rows";
import { ImportRun } from "./import-run";
import { importPermission, useOfImport, type ImportKind } from "./kinds";
import { importProductRows } from "./products/import-product-rows";
import { addError, emptyReport, wordingOf, type Report } from "./report";
import { progressOf } from "./show-progress";
import { loadRows } from "./stored-rows";
import { layoutOf, reportOf, toJson } from "./views";

const importers = {
  products: importProductRows,
  customers: importCustomerRows,
  invitations: importInvitationRows,
  redirects: importRedirectRows,
} as Record<ImportKind, (run: ImportRun) => Promise<void>>;

/** An import that brings its node down must not do so for ever. */
const maxAttempts = 3;

function failure(finding: Pick<Finding, "message" | "values">): Report {
  const report = emptyReport();
  addError(report, { row: null, column: null, ...finding });
  return report;
}

/** The user's permissions are read now, and again just before the end: the upload may have waited, and this takes long. */
async function workThrough(db: Db, record: Import, keyId?: string): Promise<ImportRun> {
  const { id, storeId, userId } = record;
  const kind = record.kind as ImportKind;
  const actor = userId && (await db.user.findUnique({ where: { id: userId }, select: { id: true, email: true } }));
  if (!actor) throw new Problem("store_access_denied");
  const accessContext = await readStanding(db, storeId, actor.id, keyId);
  requirePermission(accessContext, importPermission[kind], useOfImport(kind));
  const { merchant, ...store } = await db.store.findUniqueOrThrow({
    where: { id: storeId },
    include: { merchant: true },
  });

  const showProgress = progressOf(record);
  const pace = new Pace();
  let plannedAt = 0;
  async function progress(processed: number): Promise<void> {
    await pace.giveWay();
    showProgress(processed);
    if (processed < 1.5 * plannedAt) return;
    plannedAt = processed;
    // Foreign keys keep the plans that they made while the tables were small.
    await db.$executeRaw`DISCARD PLANS`;
  }

  const table = { ...layoutOf(record), rows: await loadRows(db, id, pace) };
  const run = new ImportRun(
    { db, record, actor, keyId, accessContext, pace, progress, store: { ...store, ownerId: merchant.ownerId } },
    table,
  );
  for (const { row, column, message, value } of table.faults) {
    // Another system keeps such a text as it keeps any other.
    const isText = message === "files.formula_error" && run.isExport;
    run[isText ? "warn" : "error"](row, column, message, undefined, value);
  }
  if (run.report.errorCount > 0) return run;
  await db.$executeRaw`SELECT set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)`;
  await importers[kind](run);
  const stockChanges = run.changes.filter(({ field }) => field === "stock").length;
  const priceChanges = run.changes.length - stockChanges;
  Object.assign(run.report, { stockChanges, priceChanges, warehouseIds: confinementOf(accessContext) });
  return run;
}

async function requireStillAllowed({
  facts: { db, record, actor, keyId, accessContext },
  needed,
  setsPrices,
}: ImportRun): Promise<void> {
  const latest = await lockTeam(db, record.storeId, actor.id, keyId);
  for (const permission of [importPermission[record.kind as ImportKind], ...needed])
    requirePermission(latest, permission, setsPrices ? { forbiddenBy: "no_price_changes" } : useOfImport(record.kind));
  if (needed.has("stock.edit") && !staysWithin("stock.edit", limitsIn(accessContext), limitsIn(latest)))
    throw new Problem("warehouse_denied");
}

async function finish(db: Db, record: Import, report: Report, client: Client): Promise<void> {
  const { id, storeId, dryRun, kind } = record;
  const hasFailed = report.errorCount > 0;
  const kept = hasFailed
    ? { ...report, created: 0, updated: 0, unchanged: 0, sample: [], stockChanges: 0, priceChanges: 0 }
    : report;
  const images = await db.importImage.count({ where: { importId: id } });
  const next =
    images > 0
      ? { phase: "images", processed: 0, total: images }
      : { status: hasFailed ? "failed" : "done", processed: record.total };
  await db.import.update({ where: { id }, data: { phase: "rows", ...next, report: toJson(kept) } });
  if (images > 0) await enqueue(db, fetchImportImages, { storeId, id });
  if (hasFailed || !dryRun) await db.importPiece.deleteMany({ where: { importId: id } });
  if (dryRun) return;
  await recordEvent(db, client, {
    action: "import.finished",
    outcome: hasFailed ? "failure" : "success",
    actor: record.userId ? await db.user.findUnique({ where: { id: record.userId } }) : null,
    store: await db.store.findUnique({ where: { id: storeId } }),
    target: { id, label: record.fileName },
    details: { kind, created: kept.created, updated: kept.updated, errors: kept.errorCount },
  });
}

/** Finishes the import, unless it has more counts to book. Answers whether it has. */
async function saveStep(db: Db, record: Import, report: Report, hasMore: boolean, client: Client): Promise<boolean> {
  if (hasMore) await db.import.update({ where: { id: record.id }, data: { phase: "stock", report: toJson(report) } });
  else await finish(db, record, report, client);
  return hasMore;
}

/** The counts of existing variants come last: nothing before them takes a lock that a checkout needs. */
async function importRows(db: Db, record: Import, client: Client): Promise<boolean> {
  if (record.attempts > maxAttempts)
    return saveStep(db, record, failure({ message: "imports.gave_up" }), false, client);
  const undo = (): Promise<number> => db.$executeRaw`ROLLBACK TO before_rows`;
  await db.$executeRaw`SAVEPOINT before_rows`;
  let report: Report;
  let hasMore = false;
  try {
    const run = await workThrough(db, record, client.apiKey?.id);
    report = run.report;
    if (!run.writes) await undo();
    if (report.errorCount === 0) await saveChanges(db, record, run.changes, run.facts.pace);
    if (run.writes) {
      await requireStillAllowed(run);
      hasMore = await bookCounts(db, record, report);
    }
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    report = failure(wordingOf(error));
    await undo();
  }
  if (report.errorCount > 0) await saveChanges(db, record, []);
  return saveStep(db, record, report, hasMore, client);
}

/**
 * The rows are one transaction, so a node that dies leaves none of them, and the job runs anew. Counts beyond the first
 * batch are committed with them as pending, and booked in short transactions that a new run takes up where they stopped.
 * No transaction here waits for another connection.
 */
export const runImport: Job<ImportKey & { client: Client }> = defineJob({
  name: "run_import",
  queue: "bulk",
  inTurn: true,
  async run({ storeId, id, client }) {
    const turn = `import ${storeId}`;
    let hasMore = await transact({ storeId }, async (db) => {
      const [free] = await db.$queryRaw<{ taken: boolean }[]>`
        SELECT pg_try_advisory_xact_lock(hashtextextended(${turn}, 0)) AS taken`;
      // A store's imports take turns. To wait here would keep a worker from other stores' imports.
      if (!free?.taken) await enqueue(db, runImport, { storeId, id, client }, fromNow(SECOND));
      else
        await db.import.updateMany({
          where: { id, status: "running", phase: "rows" },
          data: { attempts: { increment: 1 }, processed: 0 },
        });
      return free?.taken === true;
    });
    async function step(db: Db): Promise<boolean> {
      await lock(db, turn);
      const record = await db.import.findFirst({ where: { id, status: "running", phase: { not: "images" } } });
      if (!record) return false;
      if (record.phase === "rows") return importRows(db, record, client);
      const report = reportOf(record);
      return saveStep(db, record, report, await bookCounts(db, record, report), client);
    }
    while (hasMore) hasMore = await transact({ storeId }, step, HOUR);
  },
});
