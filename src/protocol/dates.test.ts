import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeDay, decodeInstant, encodeDay, encodeInstant, isEmptyDate } from './dates.ts';

test.each([
  '2021-03-09T14:05:00.0000000+00:00',
  '2021-03-09T14:05Z',
  '2021-03-09T19:35:00+05:30',
  '2021-03-09T06:05:00-0800',
  '03/09/2021 14:05:00 +00:00',
  '3/9/2021 2:05:00 PM',
])('reads the instant %s', (text) => {
  expect(decodeInstant(text)).toEqual(new Date('2021-03-09T14:05:00Z'));
});

test.each([
  '',
  '2021-02-29',
  '13/09/2021',
  '9.3.2021',
  '2021-03-09T24:00Z',
  '2021-03-09T14:05+99:99',
  '9999-12-31T23:00-05:00',
])('%j is no instant', (text) => {
  expect(decodeInstant(text)).toBeUndefined();
});

test('an instant and its day survive the wire', () => {
  const instants = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const roundTrip = (instant) => {
    expect(decodeInstant(encodeInstant(instant))).toEqual(instant);
    expect(encodeDay(decodeDay(encodeInstant(instant)))).toBe(instant.toISOString().slice(0, 10));
  };
  fc.assert(fc.property(instants, roundTrip), { seed: 1 });
});

test.each(['2020-08-02', '2020-08-02T00:00:00+12:00', '2020-08-02T23:30:00-04:00'])('%s stays 2 August', (text) => {
  expect(decodeDay(text)).toEqual({ year: 2020, month: 8, day: 2 });
});

test('the year 1 means no date', () => {
  const texts = ['', '0001-01-01T00:00:00.0000000+00:00', '1/1/0001 12:00:00 AM', '1970-01-01'];
  expect(texts.map(isEmptyDate)).toEqual([true, true, true, false]);
});
