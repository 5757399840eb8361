import { v7 as newId } from "uuid";
import { z } from "zod";
import { encodeImage, maxImageBytes } from "@/lib/commerce/catalog/store-image";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { themeOf, themeView } from "./views";

export const setLogo = defineOperation({
  access: store("settings.theme"),
  http: "PUT /store/{store}/theme/logo",
  summary: "Set the shop's logo",
  input: z.object({ file: z.file() }),
  output: themeView,
  maxFileBytes: maxImageBytes,
  audit: "theme.logo_set",
  prepare: async ({ input, store }) => encodeImage(new Uint8Array(await input.file.arrayBuffer()), store.id),
  async run({ db, store: { id: storeId }, prepared }) {
    await db.theme.createMany({ data: { storeId }, skipDuplicates: true });
    await db.$executeRaw`
      UPDATE themes SET logo_id = ${newId()}::uuid, logo = ${prepared.small},
        logo_aspect_ratio = ${prepared.width}::real / ${prepared.height}::real
      WHERE store_id = ${storeId}::uuid`;
    return themeOf(db, storeId);
  },
});
