import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./link";

interface Props {
  title: string;
  text?: string;
  badge?: ReactNode;
  back?: { href: string; label: string };
  /** The page's main actions. */
  children?: ReactNode;
}

export function PageHeader({ title, text, badge, back, children }: Props): ReactNode {
  return (
    <header className="flex flex-wrap items-end justify-between gap-3">
      <title>{title}</title>
      <div className="max-w-full min-w-0">
        {back && (
          <Link
            href={back.href}
            className="-ml-1 inline-flex min-h-6 items-center text-muted hover:text-ink print:hidden"
          >
            <ChevronLeft className="size-4" />
            {back.label}
          </Link>
        )}
        <div className="flex flex-wrap items-center gap-x-3">
          <h1 className="min-w-0 text-2xl font-semibold tracking-tight outline-none">{title}</h1>
          {badge}
        </div>
        {text && <p className="mt-1 max-w-2xl text-muted">{text}</p>}
      </div>
      {children && <div className="flex flex-wrap gap-2 print:hidden">{children}</div>}
    </header>
  );
}
