import { expect, test } from "vitest";
import { pagesOfPdf, textOfPdf } from "@/lib/testing/pdf";
import drawPdf from "./draw-pdf-task";
import { directionOf, runsOf } from "./runs";

const sheetOf = (texts) => ({
  footer: "Footer",
  country: "HU",
  tables: [{ columns: [{ width: 0.5 }], head: ["Head"], rows: texts.map((text) => [[text]]) }],
});
const draw = (...sheets) =>
  drawPdf({ title: "Test", language: "en", createdAt: new Date(0), sheets: sheets.map(sheetOf) });
const runs = (line, country = "HU") => runsOf(line, directionOf(line), country);

test("words in any of these scripts can be read back from the PDF", async () => {
  const words = [
    "Árvíztűrő",
    "Việt",
    "Ελλάδα",
    "Україна",
    "中国",
    "臺灣",
    "にほん",
    "한국",
    "مصر",
    "ישראל",
    "ไทย",
    "भारत",
  ];
  const text = await textOfPdf(await draw([...words, "বই", "மரம", "საქართველო", "Հայաստան"]));
  expect(words.filter((word) => !text.includes(word))).toEqual([]);
  expect(text).not.toContain("\ufffd");
});

test("a character that no font has leaves a mark, and an invisible one none", () => {
  expect(runs("a\u{13000}\u202e\u00ad")).toMatchObject([{ text: "a\ufffd" }]);
});

test("right-to-left text is ordered from the right, with its numbers forwards and its brackets mirrored", () => {
  const shown = runs("בית 12 (גן)").map(({ text, level }) => (level % 2 ? [...text].reverse().join("") : text));
  expect(shown.join("")).toBe("(ןג) 12 תיב");
});

test("a Han character takes the form of the addressee's country", () => {
  const families = ["JP", "TW", "CN"].map((country) => runs("直", country)[0].file.name.split("-")[2]);
  expect(families).toEqual(["jp", "tc", "sc"]);
});

test("a long table goes on under its head, each sheet counts its own pages, and no text is lost", async () => {
  const items = Array.from({ length: 40 }, (_item, at) => `item${at}.`);
  const pages = await pagesOfPdf(await draw(items, ["x".repeat(300) + "\ny".repeat(60)]));
  expect(pages.map((page) => /Footer (\d \/ \d)/.exec(page)[1])).toEqual(["1 / 2", "2 / 2", "1 / 2", "2 / 2"]);
  expect(pages[1]).toMatch(/^Head item/);
  expect(items.filter((item) => !pages.join().includes(item))).toEqual([]);
  expect(["x", "y"].map((letter) => pages.join().split(letter).length - 1)).toEqual([300, 60]);
});

test("the bytes do not depend on what was drawn before", async () => {
  const first = await draw(["Office ﬁle", "مصر"]);
  await draw(["fi file", "صم", "中国"]);
  expect(first.equals(await draw(["Office ﬁle", "مصر"]))).toBe(true);
});
