import { type Day, encodeDay, hourOfDay, isRealTime, MIDNIGHT, type WallTime, wallTimeAsUtc } from './dates.ts';
import { plainText, type Reading } from './typed-text.ts';

export type DateProblem = 'notADate' | 'noSuchDate' | 'shortYear';

const PLAIN = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' } as const;
const DATE_PARTS = ['year', 'month', 'day'] as const;

function dayFormat(locale: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...PLAIN, year: 'numeric', month: '2-digit', day: '2-digit' });
}

function partOrder(locale: string): (keyof Day)[] {
  const parts = dayFormat(locale).formatToParts(0);
  return parts.flatMap((part) => DATE_PARTS.find((name) => name === part.type) ?? []);
}

function dayPeriod(text: string, locale: string): 'am' | 'pm' | undefined {
  const letters = (words: string): string => words.toLowerCase().replace(/\P{L}/gu, '');
  // Korean clocks show "PM" while people type the word for afternoon, so both are taken.
  const localWords = (hour: number): string[] =>
    ([undefined, 'short'] as const).map((dayPeriod) => {
      const format = new Intl.DateTimeFormat(locale, { ...PLAIN, hour: 'numeric', hour12: true, dayPeriod });
      return letters(format.formatToParts(hour * 3_600_000).find((part) => part.type === 'dayPeriod')?.value ?? '');
    });
  const typed = letters(text);
  if (!typed) return undefined;
  const isAm = ['am', 'a', ...localWords(9)].includes(typed);
  const isPm = ['pm', 'p', ...localWords(15)].includes(typed);
  // A word such as "daytime" covers both, and says nothing.
  if (isAm === isPm) return undefined;
  return isAm ? 'am' : 'pm';
}

// The suffixes are those of Japanese, Chinese and Korean dates, and Bulgarian's "г.".
const TYPED_DATE = /^(\d{1,4}) ?[./\-年년 ] ?(\d\d?) ?[./\-月월 ] ?(\d{1,4})(?!\d)(?:[.日일]| ?г\.)?(?:,|T)? ?(.*)$/;
const TYPED_TIME = /^(\D*?)(\d\d?)(?: ?[:.h時] ?(?:(\d\d)分?(?:[:.]?(\d\d)秒?)?)?)?(\D*)$/;

function readTime(text: string, locale: string): Omit<WallTime, keyof Day> | undefined {
  if (text === '') return MIDNIGHT;
  const match = TYPED_TIME.exec(text);
  if (!match) return undefined;
  const [, before = '', hour, minute = 0, second = 0, after = ''] = match;
  const words = (before + after).replace(/uhr/i, '').trim();
  const period = dayPeriod(words, locale);
  if ((words && !period) || (period === 'am' && Number(hour) > 12)) return undefined;
  return { hour: hourOfDay(Number(hour), period), minute: Number(minute), second: Number(second) };
}

/** Reads a date in the locale's order, or year first, with an optional time of day. */
export function readTypedDate(typed: string, locale: string): Reading<WallTime, DateProblem> {
  const match = typed.length <= 64 ? TYPED_DATE.exec(plainText(typed, locale)) : null;
  const clock = match && readTime(match[4] ?? '', locale);
  if (!match || !clock) return { problem: 'notADate' };

  const isIso = /^\d{4}-/.test(match[0]) || (match[1]?.length === 4 && partOrder(locale)[0] !== 'year');
  const order: readonly (keyof Day)[] = isIso ? DATE_PARTS : partOrder(locale);
  const digits = (part: keyof Day): string => match[order.indexOf(part) + 1] ?? '';
  if (digits('year').length !== 4) return { problem: 'shortYear' };

  const value = { year: Number(digits('year')), month: Number(digits('month')), day: Number(digits('day')), ...clock };
  return isRealTime(value) ? { value } : { problem: 'noSuchDate' };
}

function readsAs(text: string, time: WallTime, locale: string): boolean {
  const read = readTypedDate(text, locale);
  return 'value' in read && +wallTimeAsUtc(read.value) === +wallTimeAsUtc(time);
}

export function dayAsTyped(day: Day, locale: string): string {
  const time = { ...day, ...MIDNIGHT };
  const local = plainText(dayFormat(locale).format(wallTimeAsUtc(time)), locale);
  // Kyrgyz writes year-day-month, which would be read back as ISO 8601.
  return readsAs(local, time, locale) ? local : encodeDay(day);
}

export function wallTimeAsTyped(time: WallTime, locale: string): string {
  const second = time.second === 0 ? undefined : '2-digit';
  const format = new Intl.DateTimeFormat(locale, { ...PLAIN, hour: 'numeric', minute: '2-digit', second });
  const day = dayAsTyped(time, locale);
  const local = `${day} ${plainText(format.format(wallTimeAsUtc(time)), locale)}`;
  if (readsAs(local, time, locale)) return local;
  // A few locales write times in words that cannot be read back; the 24-hour clock always can.
  return `${day} ${wallTimeAsUtc(time)
    .toISOString()
    .slice(11, second ? 19 : 16)}`;
}
