"use client";

import { usePathname } from "next/navigation";
import { useEffect, useRef } from "react";

/** A button may go with what it changed, which would send the keyboard back to the top of the page. */
export function rescueFocus(): void {
  const heading = document.querySelector("h1");
  if (!heading || document.activeElement !== document.body) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

/** The same for a button or link that has led to another page. */
export function RescueFocusOnArrival(): null {
  const path = usePathname();
  const shown = useRef(path);
  useEffect(() => {
    if (shown.current !== path) rescueFocus();
    shown.current = path;
  }, [path]);
  return null;
}
