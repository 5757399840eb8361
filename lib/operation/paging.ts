import { z } from "zod";
import { id } from "./fields";

export const listInput = z.object({
  limit: z.int().min(1).max(200).default(50),
  cursor: z.guid("invalid.cursor").optional().describe("The `next_cursor` of the page before"),
  q: z.string().trim().max(200).optional().describe("Text to search for"),
});

export type ListInput = z.output<typeof listInput>;

export interface Page<Item> {
  items: Item[];
  next_cursor: string | null;
}

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next_cursor: z.ZodNullable<typeof id> }> {
  return z.object({ items: z.array(item), next_cursor: id.nullable() });
}

interface PageQuery<Where> {
  where: { AND: [Where, { id: { lt: string | undefined } }] };
  orderBy: { id: "desc" };
  take: number;
}

/** The arguments for one page of `findMany`, newest first. Ids are time-ordered, so the last one is the cursor. */
export function pageQuery<const Where>({ limit, cursor }: ListInput, where: Where): PageQuery<Where> {
  return { where: { AND: [where, { id: { lt: cursor } }] }, orderBy: { id: "desc" }, take: limit + 1 };
}

export function toPage<Row extends { id: string }, Item>(
  input: ListInput,
  rows: Row[],
  view: (row: Row) => Item,
): Page<Item> {
  const shown = rows.slice(0, input.limit);
  return { items: shown.map(view), next_cursor: rows.length > shown.length ? (shown.at(-1)?.id ?? null) : null };
}

/** A page of a short list that is already in memory, in the order given. */
export function slicePage<Item extends { id: string }>(
  input: ListInput,
  all: Item[],
  text: (item: Item) => string,
): Page<Item> {
  const matches = all.filter((item) =>
    text(item)
      .toLowerCase()
      .includes(input.q?.toLowerCase() ?? ""),
  );
  return toPage(input, matches.slice(matches.findIndex((item) => item.id === input.cursor) + 1), (item) => item);
}
