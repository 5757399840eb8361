import { z } from "zod";
import { admin } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";
import { accountsInReach } from "@/lib/users/reach";

export const getAdminDashboard = defineOperation({
  access: admin("dashboard.view"),
  http: "GET /admin/dashboard",
  summary: "Counts across your platforms",
  input: nothing,
  output: z.object({
    platforms: z.int(),
    merchants: z.int(),
    stores: z.int(),
    suspended_stores: z.int(),
    staff: z.int(),
    customers: z.int(),
  }),
  async run(context) {
    const { db, platformIds } = context;
    const inReach = { platformId: platformIds };
    return {
      platforms: await db.platform.count({ where: { id: platformIds } }),
      merchants: await db.merchant.count({ where: { stores: { some: inReach } } }),
      stores: await db.store.count({ where: inReach }),
      suspended_stores: await db.store.count({ where: { ...inReach, status: "suspended" } }),
      staff: await db.account.count({ where: { storeId: null, ...accountsInReach(context) } }),
      customers: await db.customer.count(),
    };
  },
});
