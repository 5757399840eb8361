"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** The style sheet draws the bar, so that it shows even when the link is in a menu that has closed. */
function Progress(): ReactNode {
  const { pending } = useLinkStatus();
  return pending && <span hidden data-pending />;
}

/** Never prefetches: a page is judged by the permissions of the moment that it is opened. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <Progress />
    </NextLink>
  );
}
