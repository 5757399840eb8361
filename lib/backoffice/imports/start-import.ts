import { z } from "zod";
import { encodings } from "@/lib/core/spreadsheets/decode-text";
import { maxFileBytes } from "@/lib/core/spreadsheets/limits";
import type readTableTask from "@/lib/core/spreadsheets/read-table-task";
import { runInThread } from "@/lib/core/threads/run-in-thread";
import { transact } from "@/lib/core/db/transact";
import { enqueue } from "@/lib/core/jobs/define-job";
import { store } from "@/lib/operation/access";
import { defineOperation, type Operation } from "@/lib/operation/define-operation";
import { line } from "@/lib/operation/fields";
import { importPermission, useOfImport, type ImportKind } from "./kinds";
import { matchedLayout, parseMatches, rememberMatches } from "./match-columns";
import { runImport } from "./run-import";
import { sealRows } from "./stored-rows";
import { importView, toImportView, toJson } from "./views";

const importInput = z.object({
  file: z.file().describe("CSV or xlsx"),
  file_name: line(255).optional(),
  dry_run: z.boolean().default(false).describe("Check the file and change nothing"),
  fetch_images: z.boolean().default(false).describe("Download the product images that the file names"),
  update_stock: z.boolean().default(true).describe("With `false`, the stock of existing variants is left alone"),
  columns: z
    .string()
    .max(10_000)
    .optional()
    .describe(
      'A JSON object from the file’s header to ours, such as `{"Item no.": "SKU"}`, or to null to ignore it. The store remembers it',
    ),
  encoding: z.enum(encodings).optional().describe("For a CSV file that leaves it in doubt"),
  decimal_mark: z.enum(["point", "comma"]).optional().describe("For a file that leaves it in doubt"),
});

function defineImport(kind: ImportKind): Operation<typeof importInput, typeof importView> {
  return defineOperation({
    access: store(importPermission[kind]),
    http: `POST /store/{store}/${kind}/import`,
    summary: `Import ${kind} from a file`,
    input: importInput,
    output: importView,
    status: 202,
    maxFileBytes,
    sendsMail: kind === "invitations" || undefined,
    forbiddenBy: useOfImport(kind).forbiddenBy,
    audit: "import.started",
    async prepare({ store, input: { file, columns, encoding, decimal_mark } }) {
      const matches = parseMatches(kind, columns);
      const layout = await transact({ storeId: store.id }, (db) => matchedLayout(db, store.id, kind, matches));
      const decimalMark = decimal_mark && (decimal_mark === "point" ? "." : ",");
      const { rows, ...table } = await runInThread<typeof readTableTask>(
        "lib/core/spreadsheets/read-table-task.ts",
        { file: file.slice(), layout, options: { encoding, decimalMark } },
        { storeId: store.id },
      );
      return { table, matches, total: rows.length, pieces: await sealRows(rows) };
    },
    async run({ db, store, caller, client, input, prepared, locale, setAuditDetails, t }) {
      const storeId = store.id;
      const record = await db.import.create({
        data: {
          storeId,
          kind,
          locale,
          userId: caller.id,
          fileName: input.file_name || `${kind}.${prepared.table.format === "xlsx" ? "xlsx" : "csv"}`,
          dryRun: input.dry_run,
          fetchImages: input.fetch_images,
          updateStock: input.update_stock,
          status: "running",
          total: prepared.total,
          layout: toJson(prepared.table),
          createdAt: new Date(),
        },
      });
      for (const [position, sealed] of prepared.pieces.entries())
        await db.importPiece.createMany({ data: { storeId, importId: record.id, position, sealed } });
      await rememberMatches(db, storeId, kind, prepared.matches, prepared.table);
      await enqueue(db, runImport, { storeId, id: record.id, client });
      setAuditDetails({ target: { id: record.id, label: record.fileName }, details: { kind, dry_run: record.dryRun } });
      return toImportView(record, t);
    },
  });
}

export const importProducts = defineImport("products");
export const importCustomers = defineImport("customers");
export const importInvitations = defineImport("invitations");
export const importRedirects = defineImport("redirects");
