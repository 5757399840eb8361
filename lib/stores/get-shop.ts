import { z } from "zod";
import { shopUrl } from "@/lib/domains/shop-url";
import { shopper } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";
import { themeOf, themeView } from "@/lib/theme/views";

export const getShop = defineOperation({
  access: shopper(),
  http: "GET /shop/{store}",
  summary: "What a shop says about itself",
  input: nothing,
  output: z.object({
    code: z.string(),
    name: z.string(),
    description: z.string(),
    contact_email: z.string().nullable(),
    currency: z.string(),
    time_zone: z.string(),
    url: z.string().describe("Its main address"),
    theme: themeView,
    customer: z.object({ first_name: z.string() }).nullable().describe("The caller, if they are its customer"),
  }),
  run: async ({ db, store, caller }) => ({
    ...store,
    url: await shopUrl(db, store),
    theme: await themeOf(db, store.id),
    contact_email: store.contactEmail,
    time_zone: store.timeZone,
    customer: caller && { first_name: caller.firstName },
  }),
});
