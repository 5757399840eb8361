import Bowser from "bowser";

/** "Firefox · Linux" for a browser; for a program, the name that it gave. */
export function deviceName(userAgent: string): string {
  if (!userAgent) return "";
  const { browser, os } = Bowser.parse(userAgent);
  return os.name ? [browser.name, os.name].filter(Boolean).join(" · ") : (/^[\w-]{1,30}/.exec(userAgent)?.[0] ?? "");
}
