import clsx from "clsx";
import type { ReactNode } from "react";
import { Link } from "./link";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** `number` aligns to the right; `actions` does too, and hides its header. */
  kind?: "number" | "actions";
}

/** On a phone each row becomes a block of labelled lines, so nothing scrolls sideways. */
export function Table<Row>({ rows, columns }: { rows: Row[]; columns: (Column<Row> | false)[] }): ReactNode {
  const shown = columns.filter((column) => column !== false);
  return (
    <table className="w-full text-left max-md:block">
      <thead className="max-md:sr-only">
        <tr>
          {shown.map(({ header, kind }) => (
            <th
              key={header}
              scope="col"
              className={clsx("px-3 py-2.5 text-xs font-medium text-muted first:pl-5 last:pr-5", kind && "text-right")}
            >
              <span className={clsx(kind === "actions" && "sr-only")}>{header}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="max-md:block">
        {rows.map((row, index) => (
          <tr
            key={(row as { id?: string }).id ?? index}
            className="border-t border-line max-md:block max-md:px-5 max-md:py-3 max-md:first:border-0"
          >
            {shown.map(({ header, cell, kind }, position) => (
              <td
                key={header}
                className={clsx(
                  "max-md:flex max-md:items-baseline max-md:justify-between max-md:gap-4 max-md:py-0.5 md:px-3 md:py-2.5 md:first:pl-5 md:last:pr-5",
                  kind && "md:text-right md:whitespace-nowrap",
                )}
              >
                {position > 0 && kind !== "actions" && (
                  <span aria-hidden className="shrink-0 text-muted md:hidden">
                    {header}
                  </span>
                )}
                <div
                  className={clsx(
                    "min-w-0",
                    kind === "number" && "tabular-nums",
                    kind === "actions"
                      ? "flex gap-1 max-md:-ml-3.5 max-md:flex-wrap md:-my-1 md:justify-end"
                      : position > 0 && "max-md:text-right",
                  )}
                >
                  {cell(row)}
                </div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A row's name, as a link if it has a page, with a quieter line under it. */
export function RowTitle({
  href,
  note,
  children,
}: {
  href?: string | false;
  note?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="min-w-0 wrap-anywhere">
      {href ? (
        <Link href={href} className="inline-block min-h-6 font-medium hover:underline">
          {children}
        </Link>
      ) : (
        <span className="font-medium">{children}</span>
      )}
      {note && <div className="text-[13px] text-muted">{note}</div>}
    </div>
  );
}
