"use client";

import { Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { MoneyField } from "@/components/ui/money-field";
import type { KeysUnder } from "@/lib/i18n/translate";

interface Variant {
  id?: string;
  title?: string;
  sku?: string | null;
  price?: number;
}

interface Props {
  variants: Variant[];
  currency: string;
  editable: boolean;
  text: Record<KeysUnder<"variants">, string>;
}

export function VariantRows({ variants, currency, editable, text }: Props): ReactNode {
  const [rows, setRows] = useState(variants.map((variant, key) => ({ ...variant, key })));
  return (
    <div className="grid gap-4">
      {rows.map((row, index) => (
        <div key={row.key} className="grid grid-cols-2 items-start gap-3 sm:grid-cols-[1fr_1fr_1fr_auto]">
          {row.id && <input type="hidden" name={`variants.${index}.id`} value={row.id} />}
          <TextField name={`variants.${index}.title`} label={text.name} defaultValue={row.title} />
          <TextField name={`variants.${index}.sku`} label={text.sku} defaultValue={row.sku ?? ""} />
          <MoneyField
            name={`variants.${index}.price`}
            label={text.price}
            currency={currency}
            defaultValue={row.price}
            required
          />
          {editable && rows.length > 1 && (
            <Button
              variant="quiet"
              className="mt-6.5 justify-self-start"
              aria-label={text.remove}
              onClick={() => setRows(rows.filter((other) => other !== row))}
            >
              <Trash2 />
            </Button>
          )}
        </div>
      ))}
      {editable && (
        <Button
          className="justify-self-start"
          onClick={() => setRows([...rows, { key: Math.max(...rows.map((row) => row.key)) + 1 }])}
        >
          <Plus />
          {text.add}
        </Button>
      )}
    </div>
  );
}
