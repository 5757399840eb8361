"use client";

import { useState, type ReactNode } from "react";
import { Field, type FieldProps } from "@/components/ui/field";
import { fromDecimal } from "@/lib/i18n/money";

/** People type a percentage; the operation gets basis points. What is not a percentage goes as text, to be refused. */
export function CommissionField({
  basisPoints,
  required,
  ...field
}: FieldProps & { basisPoints: number | null; required: boolean }): ReactNode {
  const [typed, setTyped] = useState(basisPoints === null ? "" : String(basisPoints / 100));
  return (
    <Field {...field}>
      {({ name, ...control }) => (
        <div className="relative">
          <input
            {...control}
            className="control pr-9 tabular-nums"
            inputMode="decimal"
            required={required}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-muted">%</span>
          <input type="hidden" name={name} value={fromDecimal(typed, 2) ?? (typed.trim() && `${typed}%`)} />
        </div>
      )}
    </Field>
  );
}
