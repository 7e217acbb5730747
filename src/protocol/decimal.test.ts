import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareDecimals, decimalPlaces, parseDecimal, withPlaces } from './decimal.ts';

test.each([
  ['49.23000', '49.23000'],
  [' +007.50 ', '7.50'],
  ['.5', '0.5'],
  ['5.', '5'],
  ['-0.00', '0.00'],
  ['-0e0', '0'],
  ['1.5E-7', '0.00000015'],
  ['79228162514264337593543950335', '79228162514264337593543950335'],
])('reads %j as %s', (text, value) => {
  expect(parseDecimal(text)).toBe(value);
});

test.each(['', '.', '-', '1,5', '1 000', 'NaN', '0x10', '1e999'])('%j is no decimal', (text) => {
  expect(parseDecimal(text)).toBeUndefined();
});

test('compares beyond a float’s precision, and counts only decimals that carry value', () => {
  expect(compareDecimals('9007199254740993', '9007199254740992')).toBe(1);
  expect(['100', '1.50', '1.000', '0.001'].map(decimalPlaces)).toEqual([0, 1, 0, 3]);
});

test('padding gives at least the places asked for, and never rounds', () => {
  const pads = (value, places) => {
    const padded = withPlaces(value, places);
    return compareDecimals(padded, value) === 0 && (padded.split('.')[1] ?? '').length >= places;
  };
  fc.assert(fc.property(fc.stringMatching(/^-?\d{1,18}(\.\d{1,9})?$/), fc.nat(4), pads), { seed: 1 });
});
