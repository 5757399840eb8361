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
  // On a phone they may take two lines, where pills read better than underlines.
  return (
    <nav
      aria-label={label}
      className="flex flex-wrap items-center gap-1.5 border-line sm:gap-x-5 sm:gap-y-0 sm:border-b print:hidden"
    >
      {tabs.map(
        (tab) =>
          tab && (
            <Link
              key={tab.href}
              href={tab.href}
              aria-current={tab.href === here ? "page" : undefined}
              className="border-line font-medium text-muted hover:text-ink max-sm:rounded-full max-sm:border max-sm:px-3 max-sm:py-1.5 sm:-mb-px sm:border-b-2 sm:not-aria-[current=page]:border-transparent sm:py-2 aria-[current=page]:border-accent aria-[current=page]:text-ink"
            >
              {tab.label}
            </Link>
          ),
      )}
      {children}
    </nav>
  );
}
