const formula = /^(?!-\d+(?:\.\d+)?$)[=+\-@\t\r]/;
/** Digits that a spreadsheet would shorten or round: 00412, a barcode, 12E3. */
const fragileDigits = /^(?:0\d+|\d{12,}|\d+e\d+)$/i;
const guarded = /^'+(?:[=+\-@\t\r]|\d+(?:e\d+)?$)/i;

/** Puts an apostrophe before text that a spreadsheet would run or change, and before text that only looks guarded. */
export function guardText(text: string): string {
  return formula.test(text) || fragileDigits.test(text) || guarded.test(text) ? `'${text}` : text;
}

/** Undoes `guardText`. An apostrophe that guards nothing, as in "'70s dress", stays. */
export function unguardText(text: string): string {
  return guarded.test(text) ? text.slice(1) : text;
}
