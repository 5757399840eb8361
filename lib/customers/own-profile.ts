import { customer } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";
import { customerView, profileInput, toCustomerView, toProfile, withAccount } from "./views";

export const getProfile = defineOperation({
  access: customer(),
  http: "GET /shop/{store}/account",
  summary: "Your profile in this shop",
  input: nothing,
  output: customerView,
  run: async ({ db, caller }) =>
    toCustomerView(await db.customer.findUniqueOrThrow({ where: { id: caller.id }, include: withAccount })),
});

export const updateProfile = defineOperation({
  access: customer(),
  http: "PATCH /shop/{store}/account",
  summary: "Change your profile in this shop",
  input: profileInput,
  output: customerView,
  audit: "account.updated",
  run: async ({ db, caller, input }) =>
    toCustomerView(
      await db.customer.update({ where: { id: caller.id }, data: toProfile(input), include: withAccount }),
    ),
});
