import clsx from "clsx";
import type { ReactNode } from "react";

interface Props {
  title?: string;
  text?: string;
  actions?: ReactNode;
  /** For a table, which runs to the edges. */
  flush?: boolean;
  className?: string;
  children?: ReactNode;
}

export function Card({ title, text, actions, flush, className, children }: Props): ReactNode {
  return (
    <section className={clsx("min-w-0 rounded-xl border border-line bg-surface shadow-xs", className)}>
      {title && (
        <header className="flex flex-wrap items-center justify-between gap-3 p-5">
          <div className="min-w-0 flex-1 basis-56">
            <h2 className="text-[15px] font-semibold">{title}</h2>
            {text && <p className="mt-0.5 text-muted">{text}</p>}
          </div>
          {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
        </header>
      )}
      {children && (
        <div className={flush ? clsx(title && "border-t border-line") : title ? "px-5 pb-5" : "p-5"}>{children}</div>
      )}
    </section>
  );
}
