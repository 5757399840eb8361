import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { Problem } from "@/lib/problem/problem";
import { takeTurn } from "@/lib/team/authority";
import { demandOwnWarehouse } from "./confinement";
import { demandDeletable } from "./places";

export const deleteWarehouse = defineOperation({
  access: store("warehouses.delete"),
  http: "DELETE /store/{store}/warehouses/{id}",
  summary: "Delete a warehouse with its empty bins",
  input: byId,
  output: z.void(),
  audit: "warehouse.deleted",
  async run(context) {
    const { db, store, input, note } = context;
    // In the team's turn, so that no role is confined to it meanwhile.
    const standing = await takeTurn(context, "warehouses.delete");
    await demandOwnWarehouse({ db, standing }, "warehouses.delete", input.id);
    const roles = await db.role.findMany({
      where: { storeId: store.id, warehouseIds: { has: input.id } },
      orderBy: { name: "asc" },
    });
    if (roles.length > 0) {
      const values = { count: roles.length, roles: roles.map((role) => role.name).join(", ") };
      throw new Problem("invalid_state", { detail: "confined.warehouse_in_use", values });
    }
    await demandDeletable(db, store.id, { warehouseId: input.id });
    const { id, name } = await db.warehouse.delete({ where: { id: input.id } });
    note({ target: { id, label: name } });
  },
});
