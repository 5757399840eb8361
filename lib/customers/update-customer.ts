import { z } from "zod";
import { changes } from "@/lib/audit/record-event";
import { endSessions } from "@/lib/auth/sessions";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id } from "@/lib/operation/fields";
import { customerView, profileInput, toCustomerView, toProfile, withAccount } from "./views";

export const updateCustomer = defineOperation({
  access: store("customers.edit"),
  http: "PATCH /store/{store}/customers/{id}",
  summary: "Edit, block or unblock a customer",
  input: profileInput.extend({ id, is_active: z.boolean().optional() }),
  output: customerView,
  audit: "customer.updated",
  async run({ db, input, note }) {
    const one = { where: { id: input.id }, include: withAccount };
    const before = toCustomerView(await db.customer.findUniqueOrThrow(one));
    const data = { ...toProfile(input), account: { update: { isActive: input.is_active } } };
    const after = toCustomerView(await db.customer.update({ ...one, data }));
    if (after.is_active && !before.is_active) await endSessions(db, input.id);
    // The trail cannot be erased, so it names the fields and leaves a customer's details out.
    note({ details: { fields: Object.keys(changes(before, after).after) } });
    if (after.is_active !== before.is_active) {
      const action = after.is_active ? "customer.unblocked" : "customer.blocked";
      note({ action, before: { is_active: before.is_active }, after: { is_active: after.is_active } });
    }
    return after;
  },
});
