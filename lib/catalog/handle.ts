import { lock, type Db } from "@/lib/db/transact";

export function slugify(title: string): string {
  const plain = title.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (
    plain
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 80)
      .replace(/^-|-$/g, "") || "product"
  );
}

/** The title as an address, numbered if the store has that one already. */
export async function freeHandle(db: Db, storeId: string, title: string): Promise<string> {
  const stem = slugify(title);
  await lock(db, `handle ${storeId} ${stem}`);
  // Asked for by name, as a search by prefix could not use the index.
  for (let from = 1, count = 10; ; from += count, count = Math.min(count * 10, 10_000)) {
    const wanted = Array.from({ length: count }, (_none, at) => (from + at === 1 ? stem : `${stem}-${from + at}`));
    const similar = await db.product.findMany({ where: { storeId, handle: { in: wanted } }, select: { handle: true } });
    const taken = new Set(similar.map((product) => product.handle));
    const free = wanted.find((handle) => !taken.has(handle));
    if (free) return free;
  }
}
