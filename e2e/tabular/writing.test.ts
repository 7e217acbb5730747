import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { formatOfName, writeTable } from '../../src/engine/plugins/tabular/index.ts';
import { cellsOf, refusalOf } from './files.ts';

const HEADER = ['id', 'text', 'end'];
const TEXTS = ['Blåbær', '=1+1', '@SUM(A1)', '-5', '00417', '4012345678901', '10-12', "'tis"];

const awkward = fc.constantFrom(...`'"=+-@,;|\t\r\n 0019&<_\0\uFEFF`, '_x000D_', 'E5', '="', 'å', '🌲');
const anyText = fc.oneof(fc.string({ unit: awkward, maxLength: 6 }), fc.string({ unit: 'binary' }));

test.each([['csv'], ['csv', ','], ['tsv'], ['xlsx']])('any text survives %s %s', async (format, decimalMark) => {
  const roundTrip = fc.asyncProperty(fc.array(anyText, { maxLength: 40, size: 'max' }), async (texts) => {
    const rows = texts.map((text) => ['a', text, 'z']);
    const { bytes } = await writeTable(format, HEADER, rows, { decimalMark });
    expect(await cellsOf(bytes)).toEqual([HEADER, ...rows]);
  });
  await fc.assert(roundTrip, { seed: 6, numRuns: 50 });
});

test('CSV marks what a spreadsheet would run or alter, and leaves numbers alone', async () => {
  const { bytes } = await writeTable('csv', ['a'], [[...TEXTS, { number: '-1.50' }]], { decimalMark: ',' });
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(parse(bytes, { delimiter: ';', fromLine: 2, relaxColumnCount: true })).toEqual([
    ['Blåbær', "'=1+1", "'@SUM(A1)", "'-5", "'00417", "'4012345678901", "'10-12", "'tis", '-1,50'],
  ]);
});

test('XLSX holds texts as they are, and a number as one unless it would lose digits', async () => {
  const numbers = [{ number: '19.99' }, { number: '1234567890.1234567' }];
  const { bytes } = await writeTable('xlsx', ['a'], [[...TEXTS, ...numbers]], { sheet: "Men's [new]: a/b" });
  expect((await readSheet(bytes))[1]).toEqual([...TEXTS, 19.99, '1234567890.1234567']);
});

test('a large workbook is whole', async () => {
  const rows = Array.from({ length: 5000 }, (_, index) => [`id ${index}`, `Blåbær & <テント> ${index ** 3}`, 'z']);
  expect(await cellsOf((await writeTable('xlsx', HEADER, rows)).bytes)).toEqual([HEADER, ...rows]);
});

test('a text that no Excel cell holds is refused, not cut', async () => {
  const writing = writeTable('xlsx', HEADER, [['a', 'x'.repeat(32_768)]]);
  expect(await refusalOf(writing)).toMatch(/“text” in row 2 .* Export as CSV/);
});

test('the format follows the extension', () => {
  const names = ['a.CSV', 'a.b.tsv', 'a.xlsx', 'a.xls', 'csv', 'a.constructor'];
  expect(names.map(formatOfName)).toEqual(['csv', 'tsv', 'xlsx', undefined, undefined, undefined]);
});
