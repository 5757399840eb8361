import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { getT } from "@/lib/browser/language";
import type { Query } from "@/lib/browser/load";
import type { Page } from "@/lib/operation/paging";
import { Card } from "./card";
import { EmptyState, type EmptyStateProps } from "./empty-state";
import { Pager } from "./pager";
import { SearchBar, type Filter } from "./search-bar";
import { Table, type Column } from "./table";

interface Props<Row> {
  page: Page<Row>;
  query: Query;
  columns: (Column<Row> | false)[];
  filters?: Filter[];
  /** For a list that has nothing in it yet. */
  empty: EmptyStateProps;
}

/** A list operation's page: search, filters, table, paging and empty state. All of its state is in the address. */
export async function List<Row>({ page, query, columns, filters = [], empty }: Props<Row>): Promise<ReactNode> {
  const t = await getT();
  const isNarrowed = ["q", "cursor", ...filters.map((filter) => filter.name)].some((name) => query[name]);
  if (page.items.length === 0 && !isNarrowed) {
    return (
      <Card>
        <EmptyState {...empty} />
      </Card>
    );
  }
  return (
    <>
      <Card flush>
        <div className="border-b border-line p-3">
          <SearchBar query={query} filters={filters} />
        </div>
        {page.items.length > 0 ? (
          <Table rows={page.items} columns={columns} />
        ) : (
          <EmptyState icon={SearchX} title={t("list.no_matches")} text={t("list.no_matches_text")} />
        )}
      </Card>
      <Pager query={query} nextCursor={page.next_cursor} />
    </>
  );
}
