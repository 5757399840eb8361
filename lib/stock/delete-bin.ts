import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { demandDeletable } from "./places";

export const deleteBin = defineOperation({
  access: store("bins.delete"),
  http: "DELETE /store/{store}/bins/{id}",
  summary: "Delete an empty bin",
  input: byId,
  output: z.void(),
  audit: "bin.deleted",
  async run({ db, store, input, note }) {
    await demandDeletable(db, store.id, { id: input.id });
    const { id, name } = await db.bin.delete({ where: { id: input.id } });
    note({ target: { id, label: name } });
  },
});
