import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareDecimals } from './decimal.ts';
import { currencyPlaces, decodeMoney, encodeMoney } from './money.ts';

test('each currency has its own number of decimals', () => {
  expect(['USD', 'JPY', 'KWD'].map(currencyPlaces)).toEqual([2, 0, 3]);
});

test('an amount survives the wire exactly', () => {
  const survives = (Amount) =>
    compareDecimals(decodeMoney(encodeMoney({ CurrencyCode: 'EUR', Amount })).Amount, Amount) === 0;
  const amounts = fc.stringMatching(/^-?(0|[1-9]\d{0,19})(\.\d{1,8})?$/, { size: 'max' });
  fc.assert(fc.property(amounts, survives), { seed: 1, numRuns: 500 });
});

test('takes an amount in quotes and a code in lower case', () => {
  expect(decodeMoney('{"Amount": "1.50", "CurrencyCode": "usd"}')).toEqual({ CurrencyCode: 'USD', Amount: '1.50' });
});

test.each(['$5.00', '5', 'null', '{"Amount":5}', '{"CurrencyCode":"USD"}', '{"CurrencyCode":"US","Amount":5}'])(
  '%s is no money',
  (text) => expect(decodeMoney(text)).toBeUndefined(),
);
