import type { ReactNode } from "react";
import { Link } from "./link";

export interface Stat {
  label: string;
  /** Null hides it: the reader may not see it. */
  value: string | number | null;
  href?: string;
}

/** A tile is never narrower than its figure, so an amount does not break. */
export function Stats({ stats }: { stats: Stat[] }): ReactNode {
  const tile = "block h-full rounded-xl border border-line bg-surface p-4 shadow-xs";
  return (
    <ul className="flex flex-wrap gap-3 empty:hidden">
      {stats.map(({ label, value, href }) => {
        const content = (
          <>
            <span className="block text-muted">{label}</span>
            <span className="mt-1 block text-xl xl:text-2xl font-semibold tracking-tight tabular-nums">{value}</span>
          </>
        );
        return (
          value !== null && (
            <li key={label} className="max-w-full flex-1 basis-32">
              {href ? (
                <Link href={href} className={`${tile} hover:border-edge`}>
                  {content}
                </Link>
              ) : (
                <div className={tile}>{content}</div>
              )}
            </li>
          )
        );
      })}
    </ul>
  );
}
