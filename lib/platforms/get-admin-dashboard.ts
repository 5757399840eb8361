import { z } from "zod";
import { admin } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";
import { readTrend, storesOf, subjectOf } from "@/lib/reports/figures";
import { recentTrendView } from "@/lib/reports/views";
import { accountsInReach } from "@/lib/users/reach";

export const getAdminDashboard = defineOperation({
  access: admin("dashboard.view"),
  http: "GET /admin/dashboard",
  summary: "Counts across your platforms, and their last 30 days",
  input: nothing,
  output: z.object({
    platforms: z.int(),
    merchants: z.int(),
    stores: z.int(),
    suspended_stores: z.int(),
    staff: z.int(),
    customers: z.int(),
    pending_applications: z.int(),
    requested_payouts: z.int(),
    recent: recentTrendView,
  }),
  async run(context) {
    const { db, platformIds } = context;
    const inReach = { platformId: platformIds };
    const stores = await storesOf(db, inReach);
    return {
      platforms: await db.platform.count({ where: { id: platformIds } }),
      merchants: await db.merchant.count({ where: { stores: { some: inReach } } }),
      stores: stores.length,
      suspended_stores: await db.store.count({ where: { ...inReach, status: "suspended" } }),
      staff: await db.account.count({ where: { storeId: null, ...accountsInReach(context) } }),
      customers: await db.customer.count(),
      pending_applications: await db.application.count({ where: { status: "pending" } }),
      requested_payouts: await db.payout.count({ where: { status: "requested" } }),
      recent: await readTrend(db, subjectOf(stores, { days: 30 }, true)),
    };
  },
});
