import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { demandDeletable } from "./places";

export const deleteWarehouse = defineOperation({
  access: store("warehouses.delete"),
  http: "DELETE /store/{store}/warehouses/{id}",
  summary: "Delete a warehouse with its empty bins",
  input: byId,
  output: z.void(),
  audit: "warehouse.deleted",
  async run({ db, store, input, note }) {
    await demandDeletable(db, store.id, { warehouseId: input.id });
    const { id, name } = await db.warehouse.delete({ where: { id: input.id } });
    note({ target: { id, label: name } });
  },
});
