import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";

export function ExportLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} download className={buttonClass({})}>
      <Download />
      {children}
    </a>
  );
}
