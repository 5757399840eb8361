import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import type { Cell, Pdf, Sheet, Table } from "./sheet";
import { drawLine, typeset, type Line } from "./typeset";

// A4, in points.
const page = { left: 48, width: 499, top: 48, bottom: 780, footer: 796 };
const [gutter, tableGap] = [10, 16];

type Band = (Line | undefined)[];

const heightOf = (lines: Band): number => Math.max(0, ...lines.map((line) => line?.height ?? 0));

/** A row as bands: the first line of each cell, then the second, and so on. A page can end after any band. */
function bandsOf(doc: PDFKit.PDFDocument, { columns }: Table, row: Cell[], country: string): Band[] {
  const cells = columns.map(({ width }, at) => typeset(doc, row[at] ?? [], width * page.width - gutter, country));
  const length = Math.max(...cells.map((lines) => lines.length));
  return Array.from({ length }, (_band, at) => cells.map((lines) => lines[at]));
}

/** Draws cell by cell, so that copied or spoken text keeps an address together. Answers where the bands end. */
function drawBands(doc: PDFKit.PDFDocument, { columns }: Table, bands: Band[], top: number): number {
  let [left, y] = [page.left, top];
  for (const [at, { width, align }] of columns.entries()) {
    const right = left + width * page.width;
    y = top;
    for (const band of bands) {
      const line = band[at];
      if (line) drawLine(doc, line, align ? right - line.width : left, y);
      y += heightOf(band);
    }
    left = right;
  }
  return y;
}

/** Answers where the table ends. */
function drawTable(doc: PDFKit.PDFDocument, table: Table, country: string, top: number): number {
  const padding = table.head ? 4 : 1;
  const labels = (table.head ?? []).map((text): Cell => [{ text, style: "label" }]);
  const head = bandsOf(doc, table, labels, country);
  const heightOfRow = (bands: Band[]): number => bands.reduce((sum, band) => sum + heightOf(band), 2 * padding);
  let y = top;

  function turnPage(): void {
    doc.addPage();
    y = page.top;
  }

  function drawRow(bands: Band[]): void {
    const room = page.bottom - y;
    const fitting = bands.filter((_band, at) => heightOfRow(bands.slice(0, at + 1)) <= room);
    y = drawBands(doc, table, fitting, y + padding) + padding;
    if (fitting.length < bands.length) {
      turnPage();
      return drawRow(bands.slice(fitting.length));
    }
    if (table.head)
      doc
        .moveTo(page.left, y)
        .lineTo(page.left + page.width, y)
        .lineWidth(0.5)
        .stroke("#d4d4d8");
  }

  for (const [at, row] of table.rows.entries()) {
    const bands = bandsOf(doc, table, row, country);
    const needed = heightOfRow(bands) + (at === 0 ? heightOfRow(head) : 0);
    const startsPage = y + needed > page.bottom && needed < (page.bottom - page.top) / 2;
    if (startsPage) turnPage();
    if (table.head && (at === 0 || startsPage)) drawRow(head);
    drawRow(bands);
  }
  return y;
}

function drawSheet(doc: PDFKit.PDFDocument, { tables, footer, country }: Sheet): void {
  doc.addPage();
  let y = page.top;
  for (const table of tables) y = drawTable(doc, table, country, y) + tableGap;

  const { start, count } = doc.bufferedPageRange();
  const strip: Table = { columns: [{ width: 0.85 }, { width: 0.15, align: "right" }], rows: [] };
  for (let at = 0; at < count; at++) {
    doc.switchToPage(start + at);
    const cells = [footer, `${at + 1} / ${count}`].map((text): Cell => [{ text, style: "note" }]);
    drawBands(doc, strip, bandsOf(doc, strip, cells, country).slice(0, 1), page.footer);
  }
  doc.flushPages();
}

export default async function drawPdf({ title, language, createdAt, sheets }: Pdf): Promise<Uint8Array> {
  const doc = new PDFDocument({
    size: "A4",
    margin: 0,
    autoFirstPage: false,
    bufferPages: true,
    lang: language,
    displayTitle: true,
    // The file's id is a hash of these.
    info: { Title: title, Creator: "Storekeep", CreationDate: createdAt },
  });
  const bytes = buffer(doc);
  for (const sheet of sheets) drawSheet(doc, sheet);
  doc.end();
  return bytes;
}
