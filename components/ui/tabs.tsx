import type { ReactNode } from "react";
import { currentRequest } from "@/lib/operation/current-request";
import { Link } from "./link";

export function Tabs({
  label,
  tabs,
  children,
}: {
  children?: ReactNode;
  label: string;
  tabs: ({ href: string; label: string } | false)[];
}): ReactNode {
  const [here] = currentRequest().url.split("?");
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-5 border-b border-line print:hidden">
      {tabs.map(
        (tab) =>
          tab && (
            <Link
              key={tab.href}
              href={tab.href}
              aria-current={tab.href === here ? "page" : undefined}
              className="-mb-px border-b-2 border-transparent py-2 font-medium text-muted hover:text-ink aria-[current=page]:border-accent aria-[current=page]:text-ink"
            >
              {tab.label}
            </Link>
          ),
      )}
      {children}
    </nav>
  );
}
