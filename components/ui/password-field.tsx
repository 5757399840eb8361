"use client";

import { Check, Dot, Eye, EyeOff } from "lucide-react";
import { useState, type ReactNode } from "react";
import { checkRules, meetsRules } from "@/lib/auth/password-rules";
import { Field, type FieldProps } from "./field";
import { useUiText } from "./ui-text";

function Rules({ password }: { password: string }): ReactNode {
  const text = useUiText();
  const met = checkRules(password);
  const mixed = ["length", "upper", "lower", "digit", "symbol"] as const;
  const rules = text.passwordComposition && !met.long ? mixed : (["long"] as const);
  return (
    <>
      <ul className="flex flex-wrap gap-x-3 gap-y-0.5">
        {rules.map((rule) => (
          <li key={rule} className={met[rule] ? "flex items-center gap-1 text-good" : "flex items-center gap-1"}>
            {met[rule] ? (
              <Check className="size-3.5" role="img" aria-label={text.rule_met} />
            ) : (
              <Dot className="size-3.5" />
            )}
            {text[`rule_${rule}`]}
          </li>
        ))}
      </ul>
      <p aria-live="polite" className="mt-1">
        {meetsRules(password, text.passwordComposition)
          ? text.rules_met
          : text.passwordComposition && text.rules_or_long}
      </p>
    </>
  );
}

/** `isNew` ticks the rules off as the password is typed. */
export function PasswordField({ isNew, hint, ...field }: FieldProps & { isNew?: boolean }): ReactNode {
  const text = useUiText();
  const [typed, setTyped] = useState("");
  const [shown, setShown] = useState(false);
  return (
    <Field {...field} hint={isNew ? <Rules password={typed} /> : hint}>
      {(control) => (
        <div className="relative">
          <input
            {...control}
            className="control pr-10"
            type={shown ? "text" : "password"}
            autoComplete={isNew ? "new-password" : "current-password"}
            required
            onChange={(event) => setTyped(event.target.value)}
          />
          <button
            type="button"
            aria-label={text.reveal}
            aria-pressed={shown}
            onClick={() => setShown(!shown)}
            className="absolute inset-y-0 right-0 rounded-lg px-3 text-muted"
          >
            {shown ? <EyeOff className="size-4" /> : <Eye className="size-4" />}
          </button>
        </div>
      )}
    </Field>
  );
}
