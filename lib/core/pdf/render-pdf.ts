import { runInThread } from "@/lib/core/threads/run-in-thread";
import type drawPdf from "./draw-pdf-task";
import type { Pdf } from "./sheet";

/** Draws on a worker thread, so the library and its fonts are loaded only while PDFs are being made. */
export function renderPdf(pdf: Pdf, storeId: string): Promise<Uint8Array> {
  return runInThread<typeof drawPdf>("lib/core/pdf/draw-pdf-task.ts", pdf, { storeId });
}
