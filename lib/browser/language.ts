import { cookies, headers } from "next/headers";
import { cache } from "react";
import { isLocale, negotiateLocale, type Locale } from "@/lib/i18n/locale";
import { translator, type Translate } from "@/lib/i18n/translate";

export const getLocale = cache(async (): Promise<Locale> => {
  const chosen = (await cookies()).get("locale")?.value;
  return isLocale(chosen) ? chosen : negotiateLocale((await headers()).get("accept-language"));
});

export async function getT(): Promise<Translate> {
  return translator(await getLocale());
}
