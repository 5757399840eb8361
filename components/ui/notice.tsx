import type { ReactNode } from "react";
import { tones, type Tone } from "./badge";

export function Notice({ tone = "info", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={`col-span-full w-full rounded-lg px-3.5 py-2.5 ${tones[tone]}`}
    >
      {children}
    </div>
  );
}
