import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareDecimals } from './decimal.ts';
import { numberAsTyped, readTypedNumber } from './typed-number.ts';

const LOCALES = 'en en-AU en-IN de-DE de-AT de-CH fr-FR fr-CH es pt-BR pl sv ja-JP ko ar-EG fa he bn'.split(' ');
const RUNS = { seed: 1, numRuns: 60 };
const decimals = fc.stringMatching(/^(0|-?[1-9]\d{0,17})(\.\d{1,8})?$/);

test.each([
  ['de-DE', '19,99', '19.99'],
  ['de-DE', '1.234,56', '1234.56'],
  ['de-DE', '1.299,50', '1299.50'],
  ['en', '2.', '2'],
  ['en', '2.0', '2.0'],
  ['en', '2.03', '2.03'],
  ['en', '.43', '0.43'],
  ['en', ' −1,234 ', '-1234'],
  ['ja-JP', '１２３', '123'],
  ['ja-JP', '１，２３４．５', '1234.5'],
  ['en-IN', '12,34,567.8', '1234567.8'],
  ['de-CH', "1'234.50", '1234.50'],
  ['fr-FR', '1 234,5', '1234.5'],
  ['ar-EG', '١٢٫٥', '12.5'],
])('%s reads %j as %s', (locale, typed, value) => {
  expect(readTypedNumber(typed, locale)).toEqual({ value });
});

test.each([
  ['de-DE', '1.22', 'wrongSeparator'],
  ['de-DE', '0.125', 'wrongSeparator'],
  ['de-DE', '1,234.56', 'wrongSeparator'],
  ['en', '12,5', 'wrongSeparator'],
  ['en', '1.2.3', 'wrongSeparator'],
  ['fr-FR', '1.234', 'wrongSeparator'],
  ['en', '', 'notANumber'],
  ['en', '-', 'notANumber'],
  ['en', '1e3', 'notANumber'],
  ['en', '10²', 'notANumber'],
  ['en', '1½', 'notANumber'],
  ['en', '9'.repeat(29), 'tooManyDigits'],
])('%s refuses %j as %s', (locale, typed, problem) => {
  expect(readTypedNumber(typed, locale)).toEqual({ problem });
});

describe.each(LOCALES)('%s', (locale) => {
  test('reads back what it offers for editing, digit for digit', () => {
    const roundTrip = (value) => void expect(readTypedNumber(numberAsTyped(value, locale), locale)).toEqual({ value });
    fc.assert(fc.property(decimals, roundTrip), RUNS);
  });

  test('reads a number pasted as the locale displays it', () => {
    const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 8 });
    const isSame = (value) => compareDecimals(readTypedNumber(format.format(value), locale).value, value) === 0;
    fc.assert(fc.property(decimals, isSame), RUNS);
  });

  test('never takes a separator before one or two digits for grouping', () => {
    const isNeverInflated = (typed) => {
      const { value } = readTypedNumber(typed, locale);
      return value === undefined || value === typed.replace(',', '.');
    };
    fc.assert(fc.property(fc.stringMatching(/^[1-9]\d{0,5}[.,]\d\d?$/), isNeverInflated), RUNS);
  });
});
