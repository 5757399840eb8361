import type { ReactNode } from "react";

/** Labelled values. One that is null or false is left out. */
export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className="grid gap-2.5">
      {facts.map(
        ([label, value], place) =>
          value !== null &&
          value !== false && (
            <div key={place} className="flex justify-between gap-4">
              <dt className="max-w-3/5 shrink-0 text-muted">{label}</dt>
              <dd className="min-w-0 text-right wrap-anywhere">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
