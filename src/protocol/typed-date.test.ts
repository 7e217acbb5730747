import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MIDNIGHT, wallTimeAsUtc } from './dates.ts';
import { dayAsTyped, readTypedDate, wallTimeAsTyped } from './typed-date.ts';

const LOCALES = 'en en-AU en-IN en-CA de-DE de-CH fr-FR fr-CA fi hu bg ky th ja-JP ko zh-TW ar-EG fa he'.split(' ');

const wallTimes = fc
  .date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map((date) => ({
    ...{ year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() },
    ...{ hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() % 2 ? 0 : 30 },
  }));

test.each([
  ['en', '8/2/2020', '2020-08-02T00:00'],
  ['en-AU', '2/8/2020', '2020-08-02T00:00'],
  ['de-DE', '2.8.2020, 14:30 Uhr', '2020-08-02T14:30'],
  ['de-DE', '2020-08-02T09:05', '2020-08-02T09:05'],
  ['fr-FR', '02/08/2020 14h30', '2020-08-02T14:30'],
  ['en', '8/2/2020 12:15 am', '2020-08-02T00:15'],
  ['en', '8/2/2020 3pm', '2020-08-02T15:00'],
  ['ja-JP', '２０２０年８月２日 午後3時05分', '2020-08-02T15:05'],
  ['ko', '2020. 8. 2. 오후 3:05', '2020-08-02T15:05'],
  ['ar-EG', '٢/٨/٢٠٢٠', '2020-08-02T00:00'],
])('%s reads %j', (locale, typed, iso) => {
  expect(wallTimeAsUtc(readTypedDate(typed, locale).value).toISOString().slice(0, 16)).toBe(iso);
});

test.each([
  ['en', '13/2/2020', 'noSuchDate'],
  ['de-DE', '29.2.2021', 'noSuchDate'],
  ['de-DE', '2.8.2020 24:00', 'noSuchDate'],
  ['de-DE', '2.8.20', 'shortYear'],
  ['en', '8/2/2020 13:00 am', 'notADate'],
  ['en', '8/2/2020 10:00 PST', 'notADate'],
  ['en', 'tomorrow', 'notADate'],
])('%s refuses %j as %s', (locale, typed, problem) => {
  expect(readTypedDate(typed, locale)).toEqual({ problem });
});

test.each(LOCALES)('%s reads back the days and times that it offers for editing', (locale) => {
  const roundTrip = (time) => {
    expect(readTypedDate(dayAsTyped(time, locale), locale)).toEqual({ value: { ...time, ...MIDNIGHT } });
    expect(readTypedDate(wallTimeAsTyped(time, locale), locale)).toEqual({ value: time });
  };
  fc.assert(fc.property(wallTimes, roundTrip), { seed: 1, numRuns: 25 });
});
