import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asInertText, formatTable, parseTable } from './clipboard.ts';
import { raiseBy } from './raise.ts';

const SEEDED = { seed: 5, numRuns: 300 };

test('what Excel copies is read cell by cell', () => {
  expect(parseTable('a\t"two\r\nlines"\r\n"say ""hi"""\t\r\n')).toEqual([
    ['a', 'two\nlines'],
    ['say "hi"', ''],
  ]);
  expect(parseTable('"Big" tent\t12" pole')).toEqual([['"Big" tent', '12" pole']]);
  expect(parseTable('1\r\n\r\n3\r\n')).toEqual([['1'], [''], ['3']]);
});

test('any copied cells are pasted back the same, and none starts a formula', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', "'", '\t', '\n', '=', '-', '@', ' '), maxLength: 5 });
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  const property = fc.property(table, (rows) => {
    const inert = rows.map((cells) => cells.map(asInertText));
    expect(inert.flat().filter((text) => /^\s*[=+\-@]/.test(text))).toEqual([]);
    expect(parseTable(formatTable(inert))).toEqual(rows);
  });
  fc.assert(property, SEEDED);
});

test('a raise agrees with whole-number arithmetic, in currencies of 0, 2 and 3 decimals', () => {
  const currency = fc.constantFrom<[string, number]>(['JPY', 0], ['USD', 2], ['KWD', 3]);
  const property = fc.property(
    currency,
    fc.bigInt(0n, 10n ** 20n),
    fc.bigInt(-10_000n, 50_000n),
    ([CurrencyCode, places], units, basisPoints) => {
      const { Amount } = raiseBy({ CurrencyCode, Amount: `${units}e-${places}` }, `${basisPoints}e-2`);
      expect(BigInt(Amount.replace('.', ''))).toBe((units * (10_000n + basisPoints) + 5000n) / 10_000n);
    },
  );
  fc.assert(property, SEEDED);
});
