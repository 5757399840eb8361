import type { Db } from "@/lib/db/transact";

export interface CategoryNode {
  id: string;
  platform_id: string;
  parent_id: string | null;
  name: string;
  /** The names from the top of the tree down to this one. */
  path: string[];
  /** Its own id and those of all the categories below it. */
  branch: string[];
}

/** A platform's categories by name, each followed by those below it. */
export async function categoryTree(db: Db, platformId: string): Promise<CategoryNode[]> {
  const rows = await db.category.findMany({ where: { platformId } });
  const childrenOf = new Map<string | null, typeof rows>();
  for (const row of rows.sort((a, b) => a.name.localeCompare(b.name, "en"))) {
    childrenOf.set(row.parentId, [...(childrenOf.get(row.parentId) ?? []), row]);
  }
  const below = (parent_id: string | null, above: string[]): CategoryNode[] =>
    (childrenOf.get(parent_id) ?? []).flatMap(({ id, name }) => {
      const path = [...above, name];
      const descendants = below(id, path);
      const branch = [id, ...descendants.map((node) => node.id)];
      return [{ id, platform_id: platformId, parent_id, name, path, branch }, ...descendants];
    });
  return below(null, []);
}
