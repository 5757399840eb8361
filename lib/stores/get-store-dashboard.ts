import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";

const count = z.int().nullable().describe("Null without the permission that guards it");

export const getStoreDashboard = defineOperation({
  access: store("dashboard.view"),
  http: "GET /store/{store}/dashboard",
  summary: "The store's counts, as far as you may see them",
  input: nothing,
  output: z.object({ active_products: count, draft_products: count, customers: count, members: count }),
  async run({ db, store: { id: storeId }, can }) {
    const [counts] = await db.$queryRaw<Record<"active" | "draft" | "customers" | "members", number>[]>`
      SELECT count(*) FILTER (WHERE status = 'active')::int AS active, count(*) FILTER (WHERE status = 'draft')::int AS draft,
        (SELECT count(*)::int FROM customers WHERE store_id = ${storeId}::uuid) AS customers,
        (SELECT count(*)::int + 1 FROM memberships WHERE store_id = ${storeId}::uuid) AS members
      FROM products WHERE store_id = ${storeId}::uuid`;
    return {
      active_products: counts && can("products.view") ? counts.active : null,
      draft_products: counts && can("products.view") ? counts.draft : null,
      customers: counts && can("customers.view") ? counts.customers : null,
      members: counts && can("team.view") ? counts.members : null,
    };
  },
});
