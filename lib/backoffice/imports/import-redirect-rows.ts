import { v7 as uuid } from "uuid";
import { shopUrl } from "@/lib/auth/addresses";
import { livePaths } from "@/lib/commerce/catalog/redirects/live-paths";
import { withoutQuery } from "@/lib/commerce/catalog/redirects/paths";
import { lockRedirects, maxRedirects } from "@/lib/commerce/catalog/redirects/save-redirect";
import { unpackRow } from "@/lib/core/spreadsheets/read-table";
import type { ImportRun } from "./import-run";
import type { RedirectField as Field } from "./layouts";
import { readRedirect, type FileRedirect } from "./read-redirect";
import { addItem } from "./report";

/** From each path to its target. */
type Targets = Map<string, string>;

const rowsAtOnce = 2000;

/** Where a target leads in the end. It shortens the chain that it walks, and stops at a circle or a live page. */
function endOf(targets: Targets, target: string, live: Set<string>): string {
  const passed = new Set<string>();
  let end = target;
  for (
    let path = withoutQuery(end);
    targets.has(path) && !passed.has(path) && !live.has(path);
    path = withoutQuery(end)
  ) {
    passed.add(path);
    end = targets.get(path) ?? end;
  }
  if (!passed.has(withoutQuery(end))) for (const path of passed) targets.set(path, end);
  return end;
}

/** Each old address once. A repeat that leads to the same place is no fault. */
async function readRows(run: ImportRun<Field>): Promise<FileRedirect[]> {
  const { db, store, progress } = run.facts;
  const home = await shopUrl(db, store);
  const byPath = new Map<string, FileRedirect>();
  for (const [at, packed] of run.table.rows.entries()) {
    const read = readRedirect(run, unpackRow(run.table, packed), home);
    const first = read && byPath.get(read.path);
    if (read && !first) byPath.set(read.path, read);
    else if (read && first && first.target !== read.target)
      run.reject("left_out", read.row, "oldAddress", "imports.repeated", { row: first.row }, read.path);
    if (at % 200 === 199) await run.facts.pace.giveWay();
    if (at % rowsAtOnce === rowsAtOnce - 1) await progress(at + 1);
  }
  return [...byPath.values()];
}

/** The file's redirects replace the store's for the same paths. As by hand, each then leads straight to its end. */
export async function importRedirectRows(run: ImportRun<Field>): Promise<void> {
  const { db, store } = run.facts;
  const { oldAddress, newAddress } = run.table.headers;
  if (!oldAddress || !newAddress)
    return run.error(null, oldAddress ? "Redirect to" : "Redirect from", "imports.needs_column");
  const rows = await readRows(run);
  if (run.writes) await lockRedirects(db, store.id);
  const held = await db.redirect.findMany({ where: { storeId: store.id }, select: { path: true, target: true } });
  const stored: Targets = new Map(held.map(({ path, target }) => [path, target]));

  const live = await livePaths(db, store.id, [...stored.keys(), ...rows.map(({ path }) => path)]);
  const targets = new Map(stored);
  for (const { path } of rows) targets.delete(path);
  const taken = rows.filter(({ row, path, target }) => {
    if (withoutQuery(endOf(targets, target, live)) !== path) return targets.set(path, target);
    return run.reject("left_out", row, "newAddress", "redirects.loop", undefined, target);
  });
  if (targets.size > Math.max(maxRedirects, stored.size))
    return run.error(null, null, "redirects.too_many", { limit: maxRedirects });

  const ends: Targets = new Map([...targets].map(([path, target]) => [path, endOf(targets, target, live)]));
  for (const { row, path } of taken) {
    const change = !stored.has(path) ? "create" : stored.get(path) === ends.get(path) ? "none" : "update";
    addItem(run.report, { row, label: `${path} → ${ends.get(path)}`, change });
  }
  if (!run.writes) return;
  const changed = [...ends].filter(([path, end]) => end !== stored.get(path) && withoutQuery(end) !== path);
  for (let start = 0; start < changed.length; start += rowsAtOnce) {
    const json = JSON.stringify(
      changed.slice(start, start + rowsAtOnce).map(([path, target]) => ({ id: uuid(), path, target })),
    );
    await db.$executeRaw`
      INSERT INTO redirects (store_id, id, path, target)
      SELECT ${store.id}::uuid, given.* FROM jsonb_to_recordset(${json}::jsonb) AS given (id uuid, path text, target text)
      ON CONFLICT (store_id, path) DO UPDATE SET target = excluded.target`;
  }
}
