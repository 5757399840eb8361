import type { Product } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import type { Translate } from "@/lib/i18n/translate";
import type { StoreGrant } from "@/lib/operation/access";
import { confinementOf } from "@/lib/stock/confinement";
import { writeOff } from "@/lib/stock/write-off";
import { lockProducts } from "./lock-products";

export type Remover = StoreGrant & { db: Db; t: Translate };

export async function removeVariants({ db, store, caller, standing, t }: Remover, ids: string[]): Promise<void> {
  const confinement = confinementOf(standing);
  await writeOff(db, { storeId: store.id, actor: caller, confinement, reason: t("products.written_off") }, ids);
  await db.variant.deleteMany({ where: { id: { in: ids } } });
}

/** Deletes all of them or none, and answers them as they were. */
export async function removeProducts(remover: Remover, ids: string[]): Promise<Product[]> {
  const { db, store } = remover;
  const products = await lockProducts(db, ids);
  const variants = await db.variant.findMany({
    where: { storeId: store.id, productId: { in: ids } },
    select: { id: true },
  });
  await removeVariants(
    remover,
    variants.map(({ id }) => id),
  );
  await db.product.deleteMany({ where: { id: { in: ids } } });
  return products;
}
