import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { demandOwnBin } from "./confinement";
import { demandDeletable } from "./places";

export const deleteBin = defineOperation({
  access: store("bins.delete"),
  http: "DELETE /store/{store}/bins/{id}",
  summary: "Delete an empty bin",
  input: byId,
  output: z.void(),
  audit: "bin.deleted",
  async run(context) {
    const { db, store, input, note } = context;
    await demandOwnBin(context, "bins.delete", input.id);
    await demandDeletable(db, store.id, { id: input.id });
    const { id, name } = await db.bin.delete({ where: { id: input.id } });
    note({ target: { id, label: name } });
  },
});
