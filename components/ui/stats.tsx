import type { ReactNode } from "react";
import { Link } from "./link";

export interface Stat {
  label: string;
  /** Null hides it: the reader may not see it. */
  value: string | number | null;
  href?: string;
}

export function Stats({ stats }: { stats: Stat[] }): ReactNode {
  const tile = "block h-full rounded-xl border border-line bg-surface p-4 shadow-xs";
  return (
    <ul className="grid grid-cols-2 gap-3 empty:hidden md:grid-cols-[repeat(auto-fit,minmax(8rem,1fr))]">
      {stats.map(({ label, value, href }) => {
        const content = (
          <>
            <span className="block text-muted">{label}</span>
            <span className="mt-1 block text-2xl font-semibold tracking-tight tabular-nums">{value}</span>
          </>
        );
        return (
          value !== null && (
            <li key={label} className="min-w-0">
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
