/** The outcome of reading what a person typed: a value, or the name of what is wrong with it. */
export type Reading<Value, Problem extends string> = { value: Value } | { problem: Problem };

const digitsByLocale = new Map<string, string[]>();

function digitsOf(locale: string): string[] {
  let digits = digitsByLocale.get(locale);
  if (!digits) {
    const format = new Intl.NumberFormat(locale);
    digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
    digitsByLocale.set(locale, digits);
  }
  return digits;
}

/** Full-width and local digits become ASCII, odd spaces become plain ones, and direction marks go. */
export function plainText(typed: string, locale: string): string {
  const digits = digitsOf(locale);
  // Normalizing would turn 10² into 102.
  return typed
    .replace(/\p{No}/gu, '?')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? String(digits.indexOf(digit)) : digit))
    .replace(/\s+/g, ' ')
    .trim();
}
