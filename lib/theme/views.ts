import { z } from "zod";
import type { Db } from "@/lib/db/transact";
import { id } from "@/lib/operation/fields";

export const themeView = z.object({
  accent_color: z.string().describe("Of buttons and links, as #rrggbb"),
  banner_color: z.string().describe("Behind the home page's headline"),
  headline: z.string(),
  home_text: z.string().describe("Sanitised HTML"),
  logo_id: id.nullable(),
});

export async function themeOf(db: Db, storeId: string): Promise<z.output<typeof themeView>> {
  const theme = await db.theme.findUnique({ where: { storeId }, omit: { logo: true } });
  return {
    accent_color: theme?.accentColor ?? "#9a3412",
    banner_color: theme?.bannerColor ?? "#f6ede4",
    headline: theme?.headline ?? "",
    home_text: theme?.homeText ?? "",
    logo_id: theme?.logoId ?? null,
  };
}
