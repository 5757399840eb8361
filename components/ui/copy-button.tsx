"use client";

import { Check, Copy } from "lucide-react";
import { useState, useSyncExternalStore, type ReactNode } from "react";
import { Button, type ButtonLook } from "./button";

interface Props extends ButtonLook {
  value: string;
  text: Record<"copy" | "copied", string>;
}

const neverChanges = () => (): void => undefined;

/** Over plain http a browser has no clipboard, and so no button. The value must also be there to select by hand. */
export function CopyButton({ value, text, ...look }: Props): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const hasClipboard = useSyncExternalStore(
    neverChanges,
    () => "clipboard" in navigator,
    () => true,
  );
  if (!hasClipboard) return null;
  const copy = (): void =>
    void navigator.clipboard.writeText(value).then(
      () => {
        setCopied(true);
        setTimeout(() => setCopied(false), 2000);
      },
      () => undefined,
    );
  return (
    <Button onClick={copy} {...look}>
      {isCopied ? <Check /> : <Copy />}
      {isCopied ? text.copied : text.copy}
    </Button>
  );
}
