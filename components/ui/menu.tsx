"use client";

import { useEffect, useRef, type ReactNode } from "react";

interface Props {
  summary: ReactNode;
  summaryClass: string;
  /** Places the panel. */
  panelClass: string;
  children: ReactNode;
}

/** A panel under a button, which Escape or a click elsewhere closes. */
export function Menu({ summary, summaryClass, panelClass, children }: Props): ReactNode {
  const element = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const dismiss = (event: MouseEvent | KeyboardEvent): void => {
      const target = event.target as Element;
      const leaves =
        "key" in event ? event.key === "Escape" : !element.current?.contains(target) || target.closest("a");
      if (!leaves || !element.current?.open) return;
      if ("key" in event && element.current.contains(target)) element.current.querySelector("summary")?.focus();
      element.current.open = false;
    };
    const listening = new AbortController();
    addEventListener("click", dismiss, listening);
    addEventListener("keydown", dismiss, listening);
    return () => listening.abort();
  }, []);
  return (
    <details ref={element} className="relative">
      <summary className={`list-none [&::-webkit-details-marker]:hidden ${summaryClass}`}>{summary}</summary>
      <div
        className={`absolute z-30 max-h-[calc(100dvh-5rem)] overflow-y-auto rounded-xl border border-line bg-surface p-1.5 shadow-lg ${panelClass}`}
      >
        {children}
      </div>
    </details>
  );
}
