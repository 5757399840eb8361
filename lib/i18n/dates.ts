import type { Locale } from "./locale";

export function formatDate(date: Date, locale: Locale, timeZone = "UTC"): string {
  return date.toLocaleDateString(locale, { dateStyle: "medium", timeZone });
}

export function formatDateTime(date: Date, locale: Locale, timeZone = "UTC"): string {
  const day = { year: "numeric", month: "short", day: "numeric" } as const;
  return date.toLocaleString(locale, { ...day, hour: "numeric", minute: "2-digit", timeZoneName: "short", timeZone });
}
