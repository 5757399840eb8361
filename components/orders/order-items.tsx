import clsx from "clsx";
import type { ReactNode } from "react";
import type { PageContext } from "@/components/page/page";
import { RowTitle, Table } from "@/components/ui/table";
import type { OrderView } from "@/lib/orders/views";
import { itemName, sumRows, type SumRow } from "@/lib/orders/wording";

interface Props {
  page: PageContext;
  order: OrderView;
  /** Leaves out what has happened since the order was placed. */
  asInvoiced?: boolean;
}

/** An order's lines, and the sums under them. */
export function OrderItems({ page: { t, format }, order, asInvoiced }: Props): ReactNode {
  const money = (amount: number): string => format.money(amount, order.currency);
  const sums: SumRow[] = sumRows(order, t);
  if (asInvoiced && order.tax > 0) sums.push({ label: t("orders.net"), amount: order.total - order.tax });
  if (!asInvoiced && order.refunded > 0) sums.push({ label: t("orders.refunded"), amount: -order.refunded });
  const noteOn = ({ sku, refunded_quantity: count }: OrderView["lines"][number]): string =>
    [sku, !asInvoiced && count > 0 && t("orders.units_refunded", { count })].filter(Boolean).join(" · ");
  return (
    <>
      <Table
        rows={order.lines}
        columns={[
          { header: t("orders.item"), cell: (line) => <RowTitle note={noteOn(line)}>{itemName(line)}</RowTitle> },
          { header: t("orders.unit_price"), kind: "number", cell: (line) => money(line.unit_price) },
          { header: t("orders.quantity"), kind: "number", cell: (line) => line.quantity },
          { header: t("orders.amount"), kind: "number", cell: (line) => money(line.unit_price * line.quantity) },
        ]}
      />
      <div className="break-inside-avoid border-t border-line px-5 py-4">
        <dl className="ml-auto grid gap-1.5 sm:max-w-xs">
          {sums.map(({ label, amount, isTotal }) => (
            <div key={label} className={clsx("flex justify-between gap-4", isTotal && "text-base font-semibold")}>
              <dt className={clsx("min-w-0 wrap-anywhere", !isTotal && "text-muted")}>{label}</dt>
              <dd className="shrink-0 tabular-nums">{money(amount)}</dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  );
}
