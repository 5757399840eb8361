import { IntlMessageFormat } from "intl-messageformat";
import type { Locale } from "./locale";
import { en } from "./messages/en";
import { hu } from "./messages/hu";

export type MessageKey = keyof typeof en;
export type MessageValues = Record<string, string | number>;
export type Translate = (key: MessageKey, values?: MessageValues) => string;

/** The rest of each key that starts with `Prefix`. A name of this type is sure to have its text. */
export type KeysUnder<Prefix extends string, Key = MessageKey> = Key extends `${Prefix}.${infer Rest}` ? Rest : never;

const messages: Record<Locale, Record<MessageKey, string>> = { en, hu };
const compiled = new Map<string, IntlMessageFormat>();

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(en, key);
}

export function translator(locale: Locale): Translate {
  return (key, values) => {
    const text = messages[locale][key];
    if (!text.includes("{")) return text;
    const id = `${locale} ${key}`;
    const format = compiled.get(id) ?? new IntlMessageFormat(text, locale, undefined, { ignoreTag: true });
    compiled.set(id, format);
    return String(format.format(values));
  };
}

/** All the texts below a prefix, for a client component or a list of choices. None of them may take values. */
export function textsUnder<Prefix extends string>(prefix: Prefix, t: Translate): Record<KeysUnder<Prefix>, string> {
  const keys = (Object.keys(en) as MessageKey[]).filter((key) => key.startsWith(`${prefix}.`));
  return Object.fromEntries(keys.map((key) => [key.slice(prefix.length + 1), t(key)])) as Record<
    KeysUnder<Prefix>,
    string
  >;
}
