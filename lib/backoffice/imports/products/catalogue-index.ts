import { createHash } from "node:crypto";
import { slugify } from "@/lib/commerce/catalog/handle";
import type { RunFacts } from "../import-run";

/** What a file's rows are matched by. Each map leads to product ids. */
export interface CatalogueIndex {
  byHandle: Map<string, string>;
  bySku: Map<string, string>;
  /** Only products that have no SKU, oldest first. */
  byTitle: Map<string, string[]>;
  /** Of all the products that the store had before the file. */
  titles: Set<string>;
  /** For each stem, the number that its last numbered handle got. */
  lastNumbers: Map<string, number>;
}

export async function loadCatalogueIndex({ db, store: { id: storeId }, pace }: RunFacts): Promise<CatalogueIndex> {
  const index: CatalogueIndex = {
    byHandle: new Map(),
    bySku: new Map(),
    byTitle: new Map(),
    titles: new Set(),
    lastNumbers: new Map(),
  };
  await db.$executeRaw`DECLARE catalogue NO SCROLL CURSOR FOR
    SELECT id, handle, title,
      ARRAY(SELECT sku FROM variants WHERE store_id = p.store_id AND product_id = p.id AND sku IS NOT NULL) AS skus
    FROM products p WHERE store_id = ${storeId}::uuid ORDER BY id`;
  for (;;) {
    await pace.giveWay();
    const rows = await db.$queryRaw<{ id: string; handle: string; title: string; skus: string[] }[]>`
      FETCH 500 FROM catalogue`;
    if (rows.length === 0) break;
    for (const { id, handle, title: stored, skus } of rows) {
      const title = stored.normalize();
      index.byHandle.set(handle, id);
      index.titles.add(title);
      for (const sku of skus) index.bySku.set(sku, id);
      if (skus.length > 0) continue;
      if (!index.byTitle.get(title)?.push(id)) index.byTitle.set(title, [id]);
    }
  }
  await db.$executeRaw`CLOSE catalogue`;
  return index;
}

/** Where this would lose letters, a digest keeps different handles apart. */
function asciiHandle(written: string): string {
  const plain = written.normalize("NFKD");
  const stem = slugify(plain.replace(/\p{M}/gu, "").replace(/[^a-z0-9]/gi, "-"));
  const losesLetters = written.length > 80 || /(?![a-z])[\p{L}\p{So}]/iu.test(plain);
  return stem + (losesLetters ? `-${createHash("sha256").update(written).digest("hex").slice(0, 8)}` : "");
}

/** A file's handle as an address. A product that was imported under its ASCII form keeps being found by it. */
export function toHandle(written: string, known?: CatalogueIndex["byHandle"]): string {
  if (/^[a-z0-9-]{1,255}$/.test(written) || known?.get(written)) return written;
  const ascii = asciiHandle(written);
  return slugify(written) === written && !known?.get(ascii) ? written : ascii;
}

/** Gives a new product its title as a handle, numbered if that one is taken. */
export function claimHandle({ byHandle, lastNumbers }: CatalogueIndex, title: string, id: string): string {
  const stem = slugify(title);
  let handle = stem;
  while (byHandle.has(handle)) {
    lastNumbers.set(stem, (lastNumbers.get(stem) ?? 1) + 1);
    handle = `${stem}-${lastNumbers.get(stem)}`;
  }
  byHandle.set(handle, id);
  return handle;
}
