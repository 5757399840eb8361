import { createHash } from "node:crypto";
import { site } from "../api";

const texts = [
  "",
  " \t\n ",
  "\0",
  "\ud800",
  "a\r\nBcc: b",
  "\u202e\u200b\ufeff\u2028",
  "\u0301\u0301",
  "👩‍👩‍👧‍👦 日本語 مرحبا İıẞ",
  `%_\\ '";-- $1 \\`,
  "a:* & !(b | <-> c",
  "{x, plural} {{ ${x} $& <b",
  "<script>alert(1)</script><p><p",
  "__proto__",
  "constructor",
  "../..%2f%zz",
  "=1+1",
  "-1",
  "2147483648",
  "9".repeat(30),
  "1e999",
];

const days = ["0000-01-01", "0001-01-01", "1582-10-10", "1969-12-31", "2023-02-29", "2024-02-29", "9999-12-31"];
const times = [
  ...days.flatMap((day) => [`${day}T00:00:00Z`, `${day}T23:59:59.999999999Z`]),
  "0000-01-01T00:00:00+23:59",
  "9999-12-31T23:59:59-23:59",
  "+275760-09-13T00:00:00Z",
];
const ids = ["00000000-0000-0000-0000-000000000000", "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF", "0-0-0-0-0"];
const nested = (depth) => (depth === 0 ? 1 : { a: [nested(depth - 1)] });

/** Does not compress, so it takes as many bytes in an index as its length allows. */
function denseText(length) {
  const bytes = createHash("shake256", { outputLength: 2 * length }).digest();
  return Array.from({ length }, (_none, at) =>
    String.fromCharCode(0x4e00 + (bytes.readUInt16LE(2 * at) % 20_000)),
  ).join("");
}

function oddTexts({ format, maxLength = 3000 }) {
  if (format === "uuid") return [...ids, "", "\0"];
  if (format === "date") return [...days, "-0001-01-01"];
  if (format === "date-time") return times;
  const length = Math.min(maxLength, 100_000);
  return [
    ...texts,
    ...ids.slice(0, 1),
    days.at(-1),
    // Cursors that carry a sort key.
    ...["\0", "-1", "9".repeat(30)].map((key) => `${ids[0]}.${Buffer.from(key).toString("base64url")}`),
    denseText(length),
    // These grow when they are normalised, put in capitals or escaped.
    ...["a", "ﷺ", "ß", "&", "a "].map((unit) => unit.repeat(length).slice(0, length)),
    "a".repeat(length + 1),
    `${"a".repeat(200)}@example.com`,
    // The only host that is ever named is the installation under test.
    `${site.url}/${encodeURIComponent(texts[7])}?\\#%`,
    site.url.replace("//", "//user:%zz@"),
    "http://[",
  ];
}

function oddNumbers({ minimum = -Number.MAX_SAFE_INTEGER, maximum = Number.MAX_SAFE_INTEGER }) {
  return [0, -1, 0.5, 1e-7, 2 ** 15, 2 ** 31 - 1, 2 ** 31, 1e308, minimum, minimum - 1, maximum, maximum + 1];
}

function oddLists({ maxItems = 1000 }, [item] = []) {
  return [[], [null], ...[2, maxItems, maxItems + 1].map((count) => Array(Math.min(count, 2000)).fill(item))];
}

/** Values for a field with this JSON Schema: those at the edges of its own type, and then other types. */
export function oddValues(schema, usual) {
  const own = {
    string: () => oddTexts(schema),
    integer: () => oddNumbers(schema),
    number: () => oddNumbers(schema),
    boolean: () => [false, true],
    array: () => oddLists(schema, Array.isArray(usual) ? usual : []),
    object: () => texts.map((text) => ({ [text]: text })).slice(-10, -5),
  }[schema.type];
  return [...(schema.enum?.slice(0, 12) ?? own?.() ?? []), undefined, null, true, 1.5, "text", [[]], {}, nested(200)];
}

export const oddFiles = [
  "",
  "\0\0\0",
  "PK\x03\x04 is how a workbook starts",
  '"never closed\n,',
  `Email,Title,Price,Role\n${texts.join(",")}\n${texts.join("\n")}`,
  `Email,Title,Price,Role\na@example.com,${denseText(5000)},1e999,${denseText(5000)}`,
  Buffer.from("89504e470d0a1a0a0000000d49484452ffffffffffffffff", "hex"),
  Buffer.from("fffe00d8", "hex"),
  '<svg xmlns="a"><script/></svg>',
];
