import { unpackRow } from "@/lib/core/spreadsheets/read-table";
import { oneLine, textOf } from "../import-run";
import { toHandle, type CatalogueIndex } from "./catalogue-index";
import { maxSkuLength } from "@/lib/commerce/catalog/product-input";
import { wordPressName } from "./export-text";
import { isWooCommerce, type ProductField, type ProductRow, type ProductRun } from "./columns";

/** The rows of one product, wherever they stand in the file. */
export interface Group {
  /** Still packed. */
  rows: string[];
  handle?: string;
  /** Set if the store has the product. */
  productId?: string;
  /** What it is matched by if it has neither a handle nor a SKU. */
  title?: string;
}

/** WooCommerce's own, and those of its common extensions. */
const unsellableTypes = /[\w-]*(?:grouped|external|subscription|gift.?card|bundle|composite|booking)[\w-]*/i;

export function titleOf(run: ProductRun, row: ProductRow): string {
  return oneLine(isWooCommerce(run) ? wordPressName(textOf(row, "title")) : textOf(row, "title"));
}

export function isVariation(row: ProductRow): boolean {
  return /\bvariation\b/i.test(textOf(row, "wooType"));
}

async function eachRow(run: ProductRun, take: (row: ProductRow, packed: string) => void): Promise<void> {
  for (const [index, packed] of run.table.rows.entries()) {
    take(unpackRow(run.table, packed), packed);
    if (index % 250 === 0) await run.facts.pace.giveWay();
  }
}

/** Answers a function that names a row's group, or leaves the row out. */
async function wooCommerceKeys(run: ProductRun): Promise<(row: ProductRow) => string | undefined> {
  const parents = new Map<string, number>();
  const drafts = new Set<number | undefined>();
  const isUnpublished = (row: ProductRow): boolean => /^(0|-1'?)$/.test(textOf(row, "published"));
  await eachRow(run, (row) => {
    if (!/\bvariable\b/i.test(textOf(row, "wooType"))) return;
    if (isUnpublished(row)) drafts.add(row.number);
    parents.set(`id:${textOf(row, "wooId")}`, row.number);
    if (textOf(row, "sku")) parents.set(textOf(row, "sku"), row.number);
  });
  return (row) => {
    const type = unsellableTypes.exec(textOf(row, "wooType").slice(0, 100))?.[0];
    if (type) return run.warn(row.number, "wooType", "imports.left_out_type", { type });
    if (!isVariation(row)) return `row ${row.number}`;
    const parent = parents.get(textOf(row, "wooParent"));
    // The variations of a draft are exported as drafts. Those that are switched off have 0.
    if (textOf(row, "published") === "0" || (isUnpublished(row) && !drafts.has(parent)))
      return run.warn(row.number, "published", "imports.left_out_disabled");
    return `row ${parent ?? row.number}`;
  };
}

/** Without a handle, only rows that name an option share a product, by their title or that of the row above. */
function plainKeys(index: CatalogueIndex): (row: ProductRow) => string {
  let above: string | undefined;
  return (row) => {
    const [handle, title] = [textOf(row, "handle"), textOf(row, "title")];
    if (handle) return (above = `handle ${toHandle(handle, index.byHandle)}`);
    if (textOf(row, "option1Value")) return (above = title ? `title ${title}` : (above ?? `row ${row.number}`));
    above = undefined;
    return `row ${row.number}`;
  };
}

/** The column in which a row calls itself a total, if nothing else on it names a product. */
function totalLabel(row: ProductRow, index: CatalogueIndex): ProductField | undefined {
  const [field, ...others] = (["title", "handle", "wooId", "sku"] as const).filter((each) => textOf(row, each));
  if (!field || field === "sku" || others.length > 0) return undefined;
  const text = textOf(row, field);
  if (field === "handle" && index.byHandle.has(toHandle(text))) return undefined;
  return /^((grand )?totals?|sum|(mind)?összesen):?$/i.test(text) ? field : undefined;
}

/** A product is known by its handle; without one, by a SKU; without that, by its title. */
export async function groupRows(run: ProductRun, index: CatalogueIndex): Promise<Group[]> {
  const keyOf = isWooCommerce(run) ? await wooCommerceKeys(run) : plainKeys(index);
  const groups = new Map<string, Group>();
  const withSku = new Set<Group>();
  const skus = new Set<string>();
  await eachRow(run, (row, packed) => {
    const total = packed === run.table.rows.at(-1) && totalLabel(row, index);
    if (total) return run.warn(row.number, total, "imports.left_out_total");
    const key = keyOf(row);
    if (!key) return;
    groups.get(key)?.rows.push(packed);
    const group = groups.get(key) ?? { rows: [packed] };
    groups.set(key, group);
    if (key.startsWith("handle ")) group.handle ??= key.slice("handle ".length);
    const isWooParent = isWooCommerce(run) && /\bvariable\b/i.test(textOf(row, "wooType"));
    const written = isWooParent ? "" : oneLine(textOf(row, "sku")).slice(0, maxSkuLength).trim();
    // In an export, a repeated SKU stays with its first row, and says nothing about the others.
    const sku = run.isExport && skus.has(written) ? "" : written;
    if (run.isExport) skus.add(written);
    group.productId ??= group.handle ? index.byHandle.get(group.handle) : index.bySku.get(sku);
    if (group.handle) return;
    if (sku) withSku.add(group);
    else if (!isWooCommerce(run) || !isVariation(row))
      group.title ??= titleOf(run, row).normalize().slice(0, 255).trim();
  });

  const byProduct = new Map<string, Group>();
  return [...groups.values()].filter((group) => {
    if (group.title && !withSku.has(group)) group.productId ??= index.byTitle.get(group.title)?.shift();
    // Reserved now, so that no handle made from a title takes it first.
    if (group.handle && !group.productId) index.byHandle.set(group.handle, "");
    const earlier = group.productId && byProduct.get(group.productId);
    if (earlier) earlier.rows = earlier.rows.concat(group.rows);
    else if (group.productId) byProduct.set(group.productId, group);
    return !earlier;
  });
}
