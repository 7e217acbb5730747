import { CalendarDateTime, fromDate, toZoned } from '@internationalized/date';
import i18next from 'i18next';
import {
  decodeDay,
  decodeInstant,
  encodeDay,
  encodeInstant,
  isEmptyDate,
  type WallTime,
  wallTimeAsUtc,
} from '../../../protocol/dates.ts';
import { dayAsTyped, readTypedDate, wallTimeAsTyped } from '../../../protocol/typed-date.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import type { Formats } from '../../../protocol/formats.ts';
import { hasType, isCalendarDay } from '../kinds.ts';
import type { ReadingSetup, WireReading } from './editor.ts';

const EXAMPLE = { year: 2027, month: 12, day: 31, hour: 18, minute: 30, second: 0 };

export const takesDay = (property: ViewProperty): boolean =>
  isCalendarDay(property, isEmptyDate(property.Value ?? '') ? '' : (property.Value ?? ''));

export const hasTypedTime = (text: string): boolean => (text.match(/\p{Nd}+/gu)?.length ?? 0) > 3;

export function dateExample(property: ViewProperty, locale: string): string {
  return takesDay(property) ? dayAsTyped(EXAMPLE, locale) : wallTimeAsTyped(EXAMPLE, locale);
}

export function dateAsText(value: string, property: ViewProperty, { locale, timeZone }: Formats): string {
  if (isEmptyDate(value)) return '';
  const [day, instant] = [decodeDay(value), decodeInstant(value)];
  if (!day || !instant) return value;
  if (takesDay(property) && isCalendarDay(property, value)) return dayAsTyped(day, locale);
  const { year, month, day: dayOfMonth, hour, minute, second } = fromDate(instant, timeZone);
  return wallTimeAsTyped({ year, month, day: dayOfMonth, hour, minute, second }, locale);
}

/** Undefined for a time that the clocks skip. A day without a time starts when that day starts, skip or not. */
function instantOf(
  { year, month, day, hour, minute, second }: WallTime,
  timeZone: string,
  isExact: boolean,
): Date | undefined {
  const zoned = toZoned(new CalendarDateTime(year, month, day, hour, minute, second), timeZone);
  return isExact && (zoned.hour !== hour || zoned.minute !== minute) ? undefined : zoned.toDate();
}

function onTheWire(instant: Date, dateFormat: string): string {
  const iso = encodeInstant(instant);
  return dateFormat === 'monthFirst' ? iso.replace(/^(\d+)-(\d+)-(\d+)T([\d:]+).*/, '$2/$3/$1 $4 +00:00') : iso;
}

export function readDate(text: string, property: ViewProperty, { formats, dateFormat }: ReadingSetup): WireReading {
  const reading = readTypedDate(text, formats.locale);
  if ('problem' in reading)
    return { error: i18next.t(`fields.${reading.problem}`, { example: dateExample(property, formats.locale) }) };
  const hasTime = hasTypedTime(text);
  if (hasType(property, ['DateOnly']))
    return hasTime ? { error: i18next.t('fields.dayOnly') } : { value: encodeDay(reading.value) };

  const instant =
    takesDay(property) && !hasTime ? wallTimeAsUtc(reading.value) : instantOf(reading.value, formats.timeZone, hasTime);
  return instant
    ? { value: onTheWire(instant, dateFormat) }
    : { error: i18next.t('fields.skippedTime', { zone: formats.timeZone }) };
}
