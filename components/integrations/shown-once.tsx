"use client";

import { Check, Copy } from "lucide-react";
import { use, useState, type ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Form, type FormProps } from "@/components/ui/form";
import { CloseDialog } from "@/components/ui/form-state";
import { Notice } from "@/components/ui/notice";
import { useRouter } from "next/navigation";

interface Props<Field extends string> extends Omit<FormProps<Record<Field, string>>, "onDone"> {
  /** The field of the answer that holds the secret. */
  field: Field;
  text: Record<"label" | "warning" | "copy" | "copied" | "done", string>;
  /** Where "Done" leads, for a form that is a page of its own. In a dialog it closes the dialog. */
  next?: string;
}

/** A form whose answer holds a secret that the server never gives out again. */
export function ShownOnce<Field extends string>({ field, text, next, ...form }: Props<Field>): ReactNode {
  const router = useRouter();
  const closeDialog = use(CloseDialog);
  const [secret, setSecret] = useState<string>();
  const [isCopied, setCopied] = useState(false);
  if (!secret) return <Form {...form} onDone={(data) => setSecret(data[field])} />;

  // Over plain http a browser has no clipboard, and the selected field is there to copy by hand.
  const copy = (): void =>
    void navigator.clipboard?.writeText(secret).then(
      () => setCopied(true),
      () => undefined,
    );
  function finish(): void {
    closeDialog?.();
    router.refresh();
  }
  return (
    <div className="grid gap-4">
      <Notice tone="warn">{text.warning}</Notice>
      <TextField
        name={field}
        label={text.label}
        value={secret}
        readOnly
        autoFocus
        onFocus={(event) => event.target.select()}
      />
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={copy}>
          {isCopied ? <Check /> : <Copy />}
          {isCopied ? text.copied : text.copy}
        </Button>
        {next ? (
          <ButtonLink href={next} variant="primary">
            {text.done}
          </ButtonLink>
        ) : (
          <Button variant="primary" onClick={finish}>
            {text.done}
          </Button>
        )}
      </div>
    </div>
  );
}
