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
  const similar = await db.product.findMany({
    where: { storeId, handle: { startsWith: stem } },
    select: { handle: true },
  });
  const taken = new Set(similar.map((product) => product.handle));
  let handle = stem;
  for (let number = 2; taken.has(handle); number++) handle = `${stem}-${number}`;
  return handle;
}
