import type { StorePageContext } from "@/components/page/store-page";
import type { Option } from "@/components/ui/field";
import { loadAll, optional } from "@/lib/browser/load";
import { listStoreCategories } from "@/lib/categories/operations";

export function categoryOptions(categories: { id: string; path: string[] }[]): Option[] {
  return categories.map(({ id, path }) => ({ value: id, label: path.join(" › ") }));
}

/** None for someone who may add products but not see them. */
export async function loadCategoryOptions({ store, can }: StorePageContext): Promise<Option[]> {
  return categoryOptions((can(listStoreCategories) && (await optional(loadAll(listStoreCategories, { store })))) || []);
}
