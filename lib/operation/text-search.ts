type Contains = { contains: string; mode: "insensitive" };

/** `%` and `_` in what people search for are plain characters. */
export function contains(text: string): Contains {
  return { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}

/** A filter for rows in which every word of the search is found in one of these columns. */
export function search<Column extends string>(
  q: string | undefined,
  ...columns: Column[]
): { AND: { OR: Partial<Record<Column, Contains>>[] }[] } {
  const words = q?.split(/\s+/).filter(Boolean) ?? [];
  const anyColumn = (word: string): Partial<Record<Column, Contains>>[] =>
    columns.map((column) => ({ [column]: contains(word) }) as Partial<Record<Column, Contains>>);
  return { AND: words.map((word) => ({ OR: anyColumn(word) })) };
}
