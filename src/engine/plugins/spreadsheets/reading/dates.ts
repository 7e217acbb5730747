import { fold, hourOfDay, isRealTime, MIDNIGHT, plainText, type WallTime, wallTimeAsUtc } from '../../../core/index.ts';
import { remembering, squash } from './words.ts';

export type DateOrder = 'day-first' | 'month-first';

/** A date as it is written, before its column's order is known. */
export interface WrittenDate {
  'day-first'?: WallTime;
  'month-first'?: WallTime;
  offsetMinutes?: number;
  milliseconds: number;
  hasShortYear: boolean;
}

function calendarWords(part: 'month' | 'weekday', count: number): [string, number][] {
  return ['en', 'de', 'fr'].flatMap((locale) =>
    (['long', 'short'] as const).flatMap((style) => {
      const format = new Intl.DateTimeFormat(locale, { [part]: style, timeZone: 'UTC' });
      const dateOf = (index: number): number => (part === 'month' ? Date.UTC(2001, index) : Date.UTC(2001, 0, index));
      return Array.from({ length: count }, (_, index): [string, number] => [
        squash(format.format(dateOf(index))),
        index + 1,
      ]);
    }),
  );
}

const wordsFor = remembering((part) =>
  part === 'month' ? new Map([...calendarWords('month', 12), ['mrz', 3]]) : new Map(calendarWords('weekday', 7)),
);

const TIME =
  /(?:[t ]|, ?)(?:(?:at|um|a) )?(午前|午後)?(\d\d?)[:h時](\d\d)分?(?::?(\d\d)秒?(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?|uhr)? ?(z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?$/;
const FIRST_YEAR_OF_REIWA = 2019;
const FIRST_SHORT_YEAR = 70;

type Parts = [year: string, month: string, day: string];

/** The readings of the date without its time: day first, and month first. */
function partsOf(text: string): [Parts, Parts] | undefined {
  const words =
    text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\bof\b|\([日月火水木金土]\)|[年月日]/g, ' ').match(/\d+|\p{L}+/gu) ?? [];
  if (words.length === 4 && wordsFor('weekday').has(words[0] ?? '')) words.shift();
  else if (words.length === 4 && words[0] === '令和')
    words.splice(0, 2, String(FIRST_YEAR_OF_REIWA - 1 + Number(words[1])));
  const [first = '', second = '', third = ''] = /^\d{8}$/.test(text) ? text.split(/(?<=^.{4}|^.{6})/) : words;
  if (words.length > 3 || !third) return undefined;
  const monthOf = (word: string): string => String(wordsFor('month').get(word) ?? word);
  const certain = (...parts: Parts): [Parts, Parts] => [parts, parts];
  if (/^\d{4}$/.test(first) || text.includes('年')) return certain(first, monthOf(second), third);
  if (/\D/.test(first)) return certain(third, monthOf(first), second);
  // Nobody writes the month first with points.
  if (/\D/.test(second) || /^\d+\. ?\d+\./.test(text)) return certain(third, monthOf(second), first);
  return [
    [third, second, first],
    [third, first, second],
  ];
}

export function readDate(cell: string): WrittenDate | undefined {
  if (cell.length > 80) return undefined;
  const text = fold(plainText(cell, 'en'));
  const time = TIME.exec(text);
  const readings = partsOf(text.slice(0, time?.index));
  if (!readings || ![2, 4].includes(readings[0][0].length)) return undefined;

  const [, japanese, hour, minute, second = 0, fraction = '', letter, utc, sign, hours = 0, minutes = 0] = time ?? [];
  const isPm = letter === 'p' || japanese === '午後';
  const period = (letter ?? japanese) ? (isPm ? 'pm' : 'am') : undefined;
  const clock = time
    ? { hour: hourOfDay(Number(hour), period), minute: Number(minute), second: Number(second) }
    : MIDNIGHT;
  const hasShortYear = readings[0][0].length === 2;
  const [dayFirst, monthFirst] = readings.map((parts) => {
    const [year = NaN, month = NaN, day = NaN] = parts.map(Number);
    const century = hasShortYear ? (year < FIRST_SHORT_YEAR ? 2000 : 1900) : 0;
    const wallTime = { year: century + year, month, day, ...clock };
    return !Number.isNaN(year + month + day) && isRealTime(wallTime) ? wallTime : undefined;
  });
  if (!dayFirst && !monthFirst) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return {
    ...{ 'day-first': dayFirst, 'month-first': monthFirst, hasShortYear },
    offsetMinutes: (utc ?? sign) ? offset : undefined,
    milliseconds: Number(fraction.slice(0, 3).padEnd(3, '0')),
  };
}

export function isAmbiguousDate({ 'day-first': one, 'month-first': other }: WrittenDate): boolean {
  return one !== undefined && other !== undefined && one.month !== other.month;
}

/** The order that the date itself proves. */
export function orderShownBy(date: WrittenDate): DateOrder | undefined {
  if (!date['month-first']) return 'day-first';
  return date['day-first'] ? undefined : 'month-first';
}

const offsetFormat = remembering((timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));

function offsetAt(instant: number, timeZone: string): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(offsetFormat(timeZone).format(instant)) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** A time that names no offset is one on the user's own clock. */
export function instantOf(time: WallTime, { offsetMinutes, milliseconds }: WrittenDate, timeZone: string): Date {
  const wall = wallTimeAsUtc(time).getTime() + milliseconds;
  if (offsetMinutes !== undefined) return new Date(wall - offsetMinutes * 60_000);
  return new Date(wall - offsetAt(wall - offsetAt(wall, timeZone), timeZone));
}
