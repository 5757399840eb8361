import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "./button";

export function DownloadLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} download className={buttonClass({})}>
      <Download />
      {children}
    </a>
  );
}
