import type { z } from "zod";
import type { Pace } from "@/lib/core/db/give-way";
import type { Import, Store } from "@/lib/core/db/models";
import type { Db } from "@/lib/core/db/transact";
import type { Finding, Row, Table } from "@/lib/core/spreadsheets/read-table";
import type { MessageKey, MessageValues } from "@/lib/core/i18n/translate";
import { describeIssue } from "@/lib/operation/describe-issue";
import { decide } from "@/lib/rbac/decide";
import type { Permission } from "@/lib/rbac/permissions";
import type { AccessContext } from "@/lib/rbac/access-context";
import type { VariantChange } from "./changes";
import { addError, addWarning, emptyReport } from "./report";
import { sourceOf, type Source } from "./source";

export interface RunFacts {
  /** The one transaction of the whole import. */
  db: Db;
  record: Import;
  store: Store & { ownerId: string };
  actor: { id: string; email: string };
  /** The API key that started it, which holds less than its maker. */
  keyId?: string;
  accessContext: AccessContext;
  pace: Pace;
  /** Shows how many rows are done, and gives way to requests. */
  progress: (rows: number) => Promise<void>;
}

/** One pass over a file's rows: what an importer works with, and what it finds. */
export class ImportRun<Field extends string = string> {
  readonly report = emptyReport();
  /** The permissions that the rows turned out to need. */
  readonly needed = new Set<Permission>();
  /** What the rows change in existing variants' prices and stock. */
  readonly changes: VariantChange[] = [];
  /** How many counts differ from the stock, and are not to be booked. */
  countsLeftAlone = 0;
  /** Whether a row changes a price, or adds a variant and so sets one. */
  setsPrices = false;
  readonly source: Source;
  private readonly warned = new Set<string>();

  constructor(
    readonly facts: RunFacts,
    readonly table: Table<Field>,
  ) {
    this.source = sourceOf(table);
  }

  /** Another system's export is not its user's to correct, so what is valid there is never an error here. */
  get isExport(): boolean {
    return this.source !== "other";
  }

  /** After an error the rows are still checked, but there is no use in writing them. */
  get writes(): boolean {
    return !this.facts.record.dryRun && this.report.errorCount === 0;
  }

  /** `column` is a field, or the header that the file lacks. */
  header(column: string | null): string | null {
    return this.table.headers[column as Field] ?? column;
  }

  error(
    row: number | null,
    column: string | null,
    message: MessageKey,
    values?: MessageValues,
    value?: string,
  ): undefined {
    addError(this.report, { row, column: this.header(column), message, values, value: quotable(value) });
  }

  warn(
    row: number | null,
    column: string | null,
    message: MessageKey,
    values?: MessageValues,
    value?: string,
  ): undefined {
    addWarning(this.report, { row, column: this.header(column), message, values, value: quotable(value) });
  }

  /** For what would be said alike of many rows: only the first of them gets it. */
  warnOnce(row: number, column: string | null, message: MessageKey, values?: MessageValues): undefined {
    const key = JSON.stringify([message, values]);
    if (!this.warned.has(key)) this.warn(row, column, message, values);
    this.warned.add(key);
  }

  /** An error, or in another system's export a warning that says what became of the row or value. */
  reject(
    outcome: Finding["outcome"],
    ...[row, column, message, values, value]: Parameters<ImportRun["error"]>
  ): undefined {
    if (!this.isExport) return this.error(row, column, message, values, value);
    addWarning(this.report, { row, column: this.header(column), message, values, value: quotable(value), outcome });
  }

  /** The first row that needs a permission which the user lacks is an error. */
  need(permission: Permission, row: number, column: string | null): void {
    if (this.needed.has(permission)) return;
    this.needed.add(permission);
    if (!decide(this.facts.accessContext, permission).allowed) this.error(row, column, "refusal.needs", { permission });
  }

  /** The first row that sets a price is an error for a user with `no_price_changes`. */
  needPriceChange(row: number, column: string | null): void {
    if (this.setsPrices) return;
    this.setsPrices = true;
    const { allowed } = decide(this.facts.accessContext, "member", { forbiddenBy: "no_price_changes" });
    if (!allowed) this.error(row, column, "refusal.no_price_changes");
  }

  /** A cell's value under the rule that the same field has in a form. An empty or wrong cell gives none. */
  read<Value>(
    row: Row<Field>,
    field: Field,
    schema: z.ZodType<Value>,
    value: unknown = textOf(row, field),
  ): Value | undefined {
    if (value === "") return undefined;
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    const { message, values } = describeIssue({ ...result.error.issues[0], input: value } as z.core.$ZodIssue);
    // A password hash that is wrong may be a password.
    if (field === "passwordHash") return this.error(row.number, field, message, values);
    return this.reject(
      field === "email" ? "left_out" : "ignored",
      row.number,
      field,
      message,
      values,
      textOf(row, field),
    );
  }

  /** A cell as one line of at most `max` characters. */
  readLine(row: Row<Field>, field: Field, max: number, text = textOf(row, field)): string | undefined {
    // A Mac may write é as e and an accent. What variants are matched by stays as it was stored.
    const whole = oneLine(/^(sku|option|variant)/.test(field) ? text : text.normalize());
    if (whole.length <= max) return whole || undefined;
    this.reject("shortened", row.number, field, "invalid.max_length", { limit: max }, whole);
    return whole.slice(0, max).toWellFormed().trim();
  }
}

/** The start of a value, for a message. Never a hash, which a stray delimiter can push into any column. */
function quotable(value = ""): string | undefined {
  if (value === "" || /^\$\w+\$/.test(value)) return undefined;
  return oneLine(value.slice(0, 60)).toWellFormed() + (value.length > 60 ? "…" : "");
}

/** Tabs and line breaks become spaces. */
export function oneLine(text: string): string {
  return text.replace(/ ?[\p{Cc}\u2028\u2029][\p{Cc}\s]*/gu, " ").trim();
}

export function textOf<Field extends string>(row: Row<Field>, field: Field): string {
  return String(row.cells[field] ?? "");
}
