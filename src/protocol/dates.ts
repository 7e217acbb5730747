export interface Day {
  year: number;
  month: number;
  day: number;
}

/** What a clock and a calendar on the wall show, in no particular zone. */
export interface WallTime extends Day {
  hour: number;
  minute: number;
  second: number;
}

export const MIDNIGHT = { hour: 0, minute: 0, second: 0 } as const;

export function wallTimeAsUtc({ year, month, day, hour, minute, second }: WallTime): Date {
  const date = new Date(Date.UTC(2000, 0, 1, hour, minute, second));
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export function isRealTime(time: WallTime): boolean {
  if (time.year < 1 || time.hour > 23 || time.minute > 59 || time.second > 59) return false;
  const date = wallTimeAsUtc(time);
  return date.getUTCMonth() + 1 === time.month && date.getUTCDate() === time.day;
}

const DATE = String.raw`(?:(\d{4})-(\d\d)-(\d\d)|(\d\d?)/(\d\d?)/(\d{4}))`;
const TIME = String.raw`(?:[T ](\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s?([AP]M)?)?`;
const OFFSET = String.raw`\s?(?:Z|([+-])(0\d|1[0-4]):?([0-5]\d))?`;
const WIRE_DATE = new RegExp(`^${DATE}${TIME}${OFFSET}$`, 'i');

export function hourOfDay(hour: number, period: 'am' | 'pm' | undefined): number {
  if (!period || hour > 12) return hour;
  return (hour % 12) + (period === 'pm' ? 12 : 0);
}

function readWireDate(text: string): { time: WallTime; milliseconds: number } | undefined {
  const match = WIRE_DATE.exec(text.trim());
  if (!match) return undefined;
  const number = (...groups: number[]): number => Number(groups.map((group) => match[group]).find(Boolean) ?? 0);
  const period = match[11]?.toLowerCase() as 'am' | 'pm' | undefined;
  const time = {
    ...{ year: number(1, 6), month: number(2, 4), day: number(3, 5) },
    ...{ hour: hourOfDay(number(7), period), minute: number(8), second: number(9) },
  };
  const offsetMinutes = (match[12] === '-' ? -1 : 1) * (number(13) * 60 + number(14));
  const fraction = Number((match[10] ?? '.').slice(1, 4).padEnd(3, '0'));
  return isRealTime(time) ? { time, milliseconds: fraction - offsetMinutes * 60_000 } : undefined;
}

/** Reads ISO 8601 and .NET's month-first form. Without an offset the time is UTC. */
export function decodeInstant(text: string): Date | undefined {
  const read = readWireDate(text);
  const instant = read && new Date(wallTimeAsUtc(read.time).getTime() + read.milliseconds);
  // An offset can carry it past the last year that the wire can hold.
  return instant && instant.getUTCFullYear() <= 9999 ? instant : undefined;
}

export function encodeInstant(instant: Date): string {
  return instant.toISOString().replace('Z', '0000+00:00');
}

/** The day as written, whatever time or offset follows it. */
export function decodeDay(text: string): Day | undefined {
  const time = readWireDate(text)?.time;
  return time && { year: time.year, month: time.month, day: time.day };
}

export function encodeDay(day: Day): string {
  return wallTimeAsUtc({ ...day, ...MIDNIGHT })
    .toISOString()
    .slice(0, 10);
}

/** .NET writes "no date" as the year 1. */
export function isEmptyDate(text: string): boolean {
  return text.trim() === '' || (text.includes('0001') && decodeDay(text)?.year === 1);
}
