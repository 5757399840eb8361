import { v7 as uuid } from "uuid";
import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { demand } from "@/lib/operation/demand";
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
    const { db, store, standing, input } = context;
    const id = uuid();
    // No role is confined to a warehouse that does not exist yet, so only those who have them all get past.
    demand(standing, "warehouses.create", { warehouseId: id });
    const row = await db.warehouse.create({ data: { ...input, id, storeId: store.id }, include: withBins });
    return found((await toWarehouseViews(context, [row]))[0]);
  },
});
