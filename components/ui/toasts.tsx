"use client";

import { Check } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";

export function toast(message: string): void {
  dispatchEvent(new CustomEvent("toast", { detail: message }));
}

export function Toasts(): ReactNode {
  const [message, setMessage] = useState("");
  useEffect(() => {
    let timer: number | undefined;
    const show = (event: Event): void => {
      setMessage((event as CustomEvent<string>).detail);
      clearTimeout(timer);
      timer = window.setTimeout(() => setMessage(""), 5000);
    };
    addEventListener("toast", show);
    return () => removeEventListener("toast", show);
  }, []);
  return (
    <div role="status" className="pointer-events-none fixed inset-x-4 bottom-6 z-50 flex justify-center print:hidden">
      {message && (
        <p className="flex items-center gap-2 rounded-lg bg-ink px-4 py-2.5 font-medium text-page shadow-lg">
          <Check className="size-4 shrink-0" />
          {message}
        </p>
      )}
    </div>
  );
}
