import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** Says what to do next. */
  text?: string;
  /** It is all that the page has, so its title is the page's. */
  isPage?: boolean;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, isPage, children }: EmptyStateProps): ReactNode {
  const Heading = isPage ? "h1" : "p";
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-5 py-12 text-center">
      {isPage && <title>{title}</title>}
      <Icon className="box-content size-6 rounded-full bg-accent/10 p-3 text-accent" />
      <Heading className={isPage ? "mt-4 text-xl font-semibold" : "mt-4 text-base font-semibold"}>{title}</Heading>
      {text && <p className="mt-1 text-muted">{text}</p>}
      {children && <div className="mt-5 flex w-full flex-col items-center gap-4">{children}</div>}
    </div>
  );
}
