import { confinementOf } from "@/lib/commerce/inventory/warehouse-scope";
import { query } from "@/lib/core/db/query";
import { Prisma } from "@/lib/core/db/transact";
import { loadCatalogueIndex } from "./catalogue-index";
import { columnOf, isWooCommerce, type ProductRun } from "./columns";
import { categoryFinder } from "./find-category";
import { taxClassFinder } from "./find-tax-class";
import { groupRows, type Group } from "./group-rows";
import { collectionPlanner } from "./plan-collections";
import { planProduct, type Lookups } from "./plan-product";
import { storedProducts, type StoredProduct } from "./stored-products";
import { noChanges, writeProducts, type Changes } from "./write-products";

/** A batch cannot give way once PostgreSQL has it. Small ones cost more in all. */
const productsAtOnce = { usual: 500, crowded: 40 };

export async function importProductRows(run: ProductRun): Promise<void> {
  const { db, pace, progress } = run.facts;
  const index = await loadCatalogueIndex(run.facts);
  const lookups: Lookups = {
    index,
    findCategory: await categoryFinder(run),
    findTaxClass: await taxClassFinder(run),
    planCollections: await collectionPlanner(run),
    skuRows: new Map(),
  };
  if (run.table.headers.wooInStock && !isWooCommerce(run)) run.warn(null, "wooInStock", "imports.in_stock_ignored");
  const groups = await groupRows(run, index);

  async function plan(batch: Group[], stored: StoredProduct[]): Promise<Changes> {
    const byId = new Map(stored.map((product) => [product.id, product]));
    const changes = noChanges();
    for (const [at, group] of batch.entries()) {
      if (at % 5 === 0) await pace.giveWay();
      planProduct(run, lookups, group, byId.get(group.productId ?? ""), changes);
    }
    return changes;
  }

  let addsSoldOut = false;
  async function write(changes: Changes, rows: number): Promise<void> {
    addsSoldOut ||= changes.newVariants.some((variant) => variant.trackStock && !variant.allowBackorder);
    if (run.writes) await writeProducts(run.facts, changes);
    await progress(rows);
  }

  let [planned, rowsPlanned] = [noChanges(), 0];
  for (let start = 0; start < groups.length;) {
    const batch = groups.slice(start, start + productsAtOnce[pace.isCrowded ? "crowded" : "usual"]);
    start += batch.length;
    const ids = batch.flatMap((group) => group.productId ?? []);
    if (run.writes && ids.length > 0)
      await query(db, Prisma.sql`SELECT FROM products WHERE id = ANY (${ids}::uuid[]) ORDER BY id FOR NO KEY UPDATE`);
    const stored = await storedProducts(db, ids, confinementOf(run.facts.accessContext));
    // PostgreSQL writes one batch while the next is planned here.
    [, planned] = await Promise.all([write(planned, rowsPlanned), plan(batch, stored)]);
    for (const group of batch) rowsPlanned += group.rows.length;
  }
  await write(planned, rowsPlanned);
  if (run.countsLeftAlone > 0) run.warn(null, "stock", "imports.stock_left_alone", { count: run.countsLeftAlone });
  // `In stock?` either says which are sold out, or has had a warning of its own.
  const { stock, wooInStock } = run.table.headers;
  if (addsSoldOut && !stock && !wooInStock) run.warn(null, columnOf(run, "stock"), "imports.no_stock_column");
}
