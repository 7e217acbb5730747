import { type Decimal, digitCount, MAX_DIGITS, parseDecimal } from './decimal.ts';
import { plainText, type Reading } from './typed-text.ts';

export type NumberProblem = 'notANumber' | 'wrongSeparator' | 'tooManyDigits';

/** Making an Intl formatter is slow, and a form asks on every keystroke. */
let last = { locale: 'en', separator: '.' };

export function decimalSeparator(locale: string): string {
  if (last.locale !== locale) {
    const parts = new Intl.NumberFormat(locale).formatToParts(0.5);
    last = { locale, separator: parts.find((part) => part.type === 'decimal')?.value ?? '.' };
  }
  return last.separator;
}

/** Groups count only where they can be nothing else: in de-DE `1.220` is a thousand, and `1.22` a mistake. */
function ungroup(whole: string, locale: string): string | undefined {
  if (/^\d*$/.test(whole)) return whole;
  const digits = whole.replace(/\D/g, '');
  if (!/^[1-9]/.test(whole)) return undefined;
  const parts = new Intl.NumberFormat(locale, { useGrouping: 'always' }).formatToParts(BigInt(digits));
  const local = plainText(parts.map((part) => part.value).join(''), locale);
  const localMark = plainText(parts.find((part) => part.type === 'group')?.value ?? '', locale) || ' ';
  const inThrees = (mark: string): boolean => whole === digits.replace(/\B(?=(\d{3})+$)/g, mark);
  return whole === local || [localMark, ' ', "'", '’'].some(inThrees) ? digits : undefined;
}

/** Reads a number typed the local way, exactly. What could be read two ways is a problem, never a guess. */
export function readTypedNumber(typed: string, locale: string): Reading<Decimal, NumberProblem> {
  const text = plainText(typed, locale).replace(/^[−–ー]/, '-');
  if (digitCount(text) > MAX_DIGITS) return { problem: 'tooManyDigits' };
  const [, sign = '', body = ''] = /^([+-]?) ?([\d.,'’ ٫٬]+)$/.exec(text) ?? [];
  if (!/\d/.test(body)) return { problem: 'notANumber' };

  const [grouped = '', fraction = '', ...surplus] = body.split(decimalSeparator(locale));
  const whole = ungroup(grouped, locale);
  const isClean = whole !== undefined && surplus.length === 0 && /^\d*$/.test(fraction);
  const value = isClean ? parseDecimal(`${sign}${whole}.${fraction}`) : undefined;
  return value === undefined ? { problem: 'wrongSeparator' } : { value };
}

/** The text to edit: local separator, no groups, every digit kept. */
export function numberAsTyped(value: Decimal, locale: string): string {
  return value.replace('.', decimalSeparator(locale));
}
