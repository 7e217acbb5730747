import { type Day, MIDNIGHT, wallTimeAsUtc } from '../../../core/index.ts';

const formats = new Map<string, Intl.DateTimeFormat>();

/** How far the zone's clocks are ahead of UTC at that instant. */
function offsetAt(time: number, timeZone: string): number {
  const key = timeZone.toLowerCase();
  const format = formats.get(key) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(key, format);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(time)) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

export function wallDay(instant: Date, timeZone: string): Day {
  const shifted = new Date(instant.getTime() + offsetAt(instant.getTime(), timeZone));
  return { year: shifted.getUTCFullYear(), month: shifted.getUTCMonth() + 1, day: shifted.getUTCDate() };
}

/** When the day `daysLater` after `day` begins in the zone. */
export function startOfDay(day: Day, timeZone: string, daysLater = 0): number {
  const midnight = wallTimeAsUtc({ ...day, ...MIDNIGHT }).getTime() + daysLater * 86_400_000;
  return midnight - offsetAt(midnight - offsetAt(midnight, timeZone), timeZone);
}
