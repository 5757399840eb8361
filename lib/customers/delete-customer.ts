import { z } from "zod";
import { voidLinks } from "@/lib/auth/email-links";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";

export const deleteCustomer = defineOperation({
  access: store("customers.delete"),
  http: "DELETE /store/{store}/customers/{id}",
  summary: "Delete a customer and their account",
  input: byId,
  output: z.void(),
  audit: "customer.deleted",
  async run({ db, input, note }) {
    const { id, number } = await db.customer.delete({ where: { id: input.id } });
    await voidLinks(db, id);
    note({ target: { id, label: `#${number}` } });
  },
});
