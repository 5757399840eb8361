import { z } from "zod";
import { noteUse } from "@/lib/audit/permission-uses";
import { productViews } from "@/lib/catalog/select-products";
import { productView } from "@/lib/catalog/views";
import type { WebhookDelivery } from "@/lib/db/models";
import type { StoreFacts } from "@/lib/db/request-facts";
import type { Db } from "@/lib/db/transact";
import { translator } from "@/lib/i18n/translate";
import { decide } from "@/lib/rbac/decide";
import type { Standing } from "@/lib/rbac/standing";
import { readTeam } from "@/lib/team/standings";
import { memberView, toMemberView } from "@/lib/team/views";
import { permissionsFor, topicOf, type Topic } from "./events";
import { readOrderData } from "./order-data";
import { readStockData } from "./stock-data";

export interface Reader {
  db: Db;
  store: StoreFacts;
  /** The maker's. */
  standing: Standing;
}

/** What is available is a total of all warehouses, and belongs to the stock events. */
const productData = productView.extend({
  variants: z.array(productView.shape.variants.element.omit({ available: true })),
});
const memberData = memberView.omit({ within_reach: true });

const readers: Record<Topic, (reader: Reader, id: string) => Promise<object | undefined>> = {
  order: ({ db, standing }, id) => readOrderData(db, id, decide(standing, "reports.financial").allowed),
  stock: ({ db, standing }, id) => readStockData(db, id, standing),
  async product({ db, store }, id) {
    const [product] = await productViews(db, store, "store", [id]);
    return product && productData.parse(product);
  },
  async member({ db, store, standing }, id) {
    const [member] = await readTeam(db, store.id, id);
    return member && memberData.parse(toMemberView({ standing, t: translator("en") }, member.user, member.membership));
  },
};

/** The subject as it is now and as the maker may see it, or undefined if it is gone. Ask `mayRead` first. */
export async function readData(reader: Reader, { event, subjectId }: WebhookDelivery): Promise<object | undefined> {
  const { standing } = reader;
  const topic = topicOf(event);
  // Or the access review would offer to take away what a webhook needs.
  const used = [...permissionsFor([event]), ...(topic === "order" ? (["reports.financial"] as const) : [])];
  for (const permission of used)
    if (standing.who && decide(standing, permission).allowed) noteUse(standing.who, permission);
  return topic === "webhook" || event.endsWith(".deleted") ? { id: subjectId } : readers[topic](reader, subjectId);
}
