import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "./link";

const variants = {
  primary: "bg-accent text-on-accent shadow-xs hover:opacity-90",
  secondary: "border border-line bg-surface shadow-xs hover:bg-sunken",
  danger: "bg-bad text-on-accent shadow-xs hover:opacity-90",
  quiet: "text-muted hover:bg-sunken hover:text-ink max-md:text-accent",
};

export interface ButtonLook {
  variant?: keyof typeof variants;
  className?: string;
}

export function buttonClass({ variant = "secondary", className }: ButtonLook): string {
  const shape = "inline-flex min-h-9 items-center justify-center gap-2 rounded-lg px-3.5 py-1.5 font-medium transition";
  return clsx(shape, "disabled:opacity-60 [&_svg]:size-4 [&_svg]:shrink-0", variants[variant], className);
}

export function Button({ variant, className, ...props }: ButtonLook & ComponentProps<"button">): ReactNode {
  return <button type="button" className={buttonClass({ variant, className })} {...props} />;
}

export function ButtonLink({ variant, className, ...props }: ButtonLook & ComponentProps<typeof Link>): ReactNode {
  return <Link className={buttonClass({ variant, className })} {...props} />;
}
