import { z } from "zod";
import type { Locale } from "@/lib/i18n/locale";
import { translator } from "@/lib/i18n/translate";
import type { Problem } from "@/lib/problem/problem";
import type { Operation } from "../define-operation";
import { download } from "../fields";

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: string | z.output<typeof download>["body"];
}

export function statusOf(operation: Operation): number {
  return operation.status ?? (operation.output instanceof z.ZodVoid ? 204 : 200);
}

export function resultAnswer(operation: Operation, result: unknown): Answer {
  const status = operation.accepted?.when(result) ? 202 : statusOf(operation);
  if (result === undefined) return { status, headers: { "cache-control": "no-store" } };
  if (operation.output !== download) {
    return {
      status,
      headers: { "content-type": "application/json", "cache-control": "no-store" },
      body: JSON.stringify(result),
    };
  }
  const { type, filename, cacheControl = "no-store", body } = result as z.output<typeof download>;
  const saveAs = filename && { "content-disposition": `attachment; filename="${filename.replace(/[^\w.-]/g, "_")}"` };
  return { status, headers: { "content-type": type, "cache-control": cacheControl, ...saveAs }, body };
}

export function problemAnswer(problem: Problem, locale: Locale): Answer {
  const { retryAfter } = problem.options;
  return {
    status: problem.status,
    headers: {
      "content-type": "application/problem+json",
      "content-language": locale,
      "cache-control": "no-store",
      ...(problem.status === 401 && { "www-authenticate": "Bearer" }),
      ...(retryAfter && { "retry-after": String(retryAfter) }),
    },
    body: JSON.stringify(problem.describe(translator(locale))),
  };
}
