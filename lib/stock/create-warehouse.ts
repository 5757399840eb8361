import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { line, name } from "@/lib/operation/fields";
import { found } from "@/lib/problem/problem";
import { toWarehouseViews, withBins } from "./places";
import { warehouseView } from "./views";

export const createWarehouse = defineOperation({
  access: store("warehouses.create"),
  http: "POST /store/{store}/warehouses",
  summary: "Add a warehouse",
  input: z.object({ name, address: line(300).optional() }),
  output: warehouseView,
  status: 201,
  audit: "warehouse.created",
  async run(context) {
    const { db, store, input } = context;
    const row = await db.warehouse.create({ data: { ...input, storeId: store.id }, include: withBins });
    return found((await toWarehouseViews(context, [row]))[0]);
  },
});
