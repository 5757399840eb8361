"use client";

import { useState, type ReactNode } from "react";
import { fromDecimal, minorDigits, toDecimal } from "@/lib/i18n/money";
import { Field, type FieldProps } from "./field";

interface Props extends FieldProps {
  currency: string;
  /** In minor units. */
  defaultValue?: number | null;
  required?: boolean;
}

/** People type `19.99` or `19,99`; the operation gets whole minor units. What is not an amount goes as typed, to be refused. */
export function MoneyField({ currency, defaultValue, required, ...field }: Props): ReactNode {
  const digits = minorDigits(currency);
  const [typed, setTyped] = useState(typeof defaultValue === "number" ? toDecimal(defaultValue, digits) : "");
  return (
    <Field {...field}>
      {({ name, ...control }) => (
        <div className="relative">
          <input
            {...control}
            className="control pr-12 tabular-nums"
            inputMode="decimal"
            required={required}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-muted">
            {currency}
          </span>
          <input
            type="hidden"
            name={name}
            value={fromDecimal(typed, digits) ?? (typed.trim() && `${typed} ${currency}`)}
          />
        </div>
      )}
    </Field>
  );
}
