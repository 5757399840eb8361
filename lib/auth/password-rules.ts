/** Shared with the browser, which ticks the rules off as a password is typed. */
export const passwordLimits = { min: 8, long: 15, max: 256 };

export function passwordLength(password: string): number {
  return [...password.normalize("NFC")].length;
}

export function checkRules(
  password: string,
): Record<"length" | "upper" | "lower" | "digit" | "symbol" | "long", boolean> {
  const text = password.normalize("NFC");
  return {
    length: passwordLength(text) >= passwordLimits.min,
    upper: /\p{Lu}/u.test(text),
    lower: /\p{Ll}/u.test(text),
    digit: /\p{Nd}/u.test(text),
    symbol: /[^\p{L}\p{N}]/u.test(text),
    long: passwordLength(text) >= passwordLimits.long,
  };
}

/** Without `composition` only length counts, and the password must then be long. */
export function meetsRules(password: string, composition: boolean): boolean {
  const { long, ...mixed } = checkRules(password);
  return long || (composition && Object.values(mixed).every(Boolean));
}
