"use client";

import { Search } from "lucide-react";
import SearchForm from "next/form";
import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import type { Query } from "@/lib/browser/load";
import { Button } from "./button";
import type { Option } from "./field";
import { useUiText } from "./ui-text";

/** A choice among `options`, or a date without them. */
export interface Filter {
  name: string;
  label: string;
  options?: Option[];
}

function Find(): ReactNode {
  const { pending } = useFormStatus();
  return (
    <Button type="submit" aria-label={useUiText().find} data-pending={pending || undefined}>
      <Search />
    </Button>
  );
}

export function SearchBar({ query, filters = [] }: { query: Query; filters?: Filter[] }): ReactNode {
  const text = useUiText();
  return (
    <SearchForm action="" prefetch={false} role="search" className="flex flex-wrap gap-2">
      <input
        type="search"
        name="q"
        defaultValue={query.q}
        maxLength={200}
        placeholder={text.search}
        aria-label={text.search}
        className="control flex-1 basis-44"
      />
      {filters.map(({ name, label, options }) =>
        options ? (
          <select
            key={name}
            name={name}
            defaultValue={query[name]}
            aria-label={label}
            onChange={(event) => event.target.form?.requestSubmit()}
            className="control w-auto max-w-52 max-sm:grow"
          >
            <option value="">{`${label}: ${text.all}`}</option>
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
        ) : (
          <label key={name} className="flex items-center gap-2 text-muted">
            {label}
            <input type="date" name={name} defaultValue={query[name]} className="control w-auto text-ink" />
          </label>
        ),
      )}
      <Find />
    </SearchForm>
  );
}
