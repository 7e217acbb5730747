import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { cellsOf, open, refusalOf, workbook } from './files.ts';

const row = (cells) => `<row>${cells}</row>`;
const text = (words) => row(`<c t="inlineStr"><is><t>${words}</t></is></c>`);

test.each([
  ['19.989999999999998', 0, '19.99', 'number'],
  ['0.30000000000000004', '0.00', '0.3', 'number'],
  ['4.012345678901E+12', 0, '4012345678901', 'number'],
  ['1E-7', 0, '0.0000001', 'number'],
  ['12345678901234567', 0, '12345678901234567', 'number'],
  ['1249', '#,##0.00\\ [$€-407];[Red]-0', '1249', 'number'],
  ['3', '0 "days"', '3', 'number'],
  ['417', '00000', '00417', undefined],
  ['417', '000\\-0000', '000-0417', undefined],
  ['46447', 14, '2027-03-01', 'date'],
  ['46447', 'yyyy"年"m"月"d"日"', '2027-03-01', 'date'],
  ['46447.395833333336', 'dd\\.mm\\.yyyy hh:mm', '2027-03-01T09:30:00', 'date'],
  ['0.5', 20, '12:00:00', undefined],
])('the number %s in the format %s is %s', async (stored, format, cell, type) => {
  const [first] = (await open(workbook({ A: row(`<c s="0"><v>${stored}</v></c>`) }, { formats: [format] }))).rows;
  expect([first.cells[0], first.typed?.[0]]).toEqual([cell, type]);
});

test('days can count from 1904', async () => {
  const file = workbook({ A: row('<c><v>44985</v></c>') }, { formats: [14], properties: 'date1904="1"' });
  expect(await cellsOf(file)).toEqual([['2027-03-01']]);
});

test('strings, formulas, truth values and gaps', async () => {
  const strings = ['<r><t>寝</t></r><r><t>袋</t></r><rPh><t>ネブクロ</t></rPh>', '<t>a&amp;b_x000D_&#10;&#x1F332;</t>'];
  const cells = [
    '<c r="A7" t="s"><v>0</v></c><c r="C7" t="s"><v>1</v></c><c><f>2*3</f><v>6</v></c>',
    '<x:c t="str"><x:f>A7</x:f><x:v>x</x:v></x:c><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c><f>1+1</f><v/></c><c/>',
  ];
  const { rows } = await open(workbook({ A: `<row r="2"/><row r="7">${cells.join('')}</row>` }, { strings }));
  expect(rows).toEqual([
    {
      line: 7,
      cells: ['寝袋', '', 'a&b\r\n🌲', '6', 'x', 'true', '#N/A', '=1+1'],
      typed: { 3: 'number', 5: 'boolean' },
    },
  ]);
});

test('the first visible sheet with data is read, unless another is named', async () => {
  const file = workbook({ Blank: row('<c/>'), Lists: text('l'), Items: text('i') }, { hidden: 'Lists' });
  expect(await open(file)).toMatchObject({ sheet: 'Items', otherSheets: ['Lists'], rows: [{ cells: ['i'] }] });
  expect(await cellsOf(file, { sheet: 'lists' })).toEqual([['l']]);
  expect(await refusalOf(open(file, { sheet: 'Prices' }))).toMatch(/Blank, Lists, and Items/);
});

test('a workbook from another writer is read across many chunks', async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => [`Blåbær & <テント> ${index}`.repeat(3), index / 4]);
  const cells = await cellsOf(await writeExcelFile(rows).toBuffer());
  expect(cells).toEqual(rows.map((values) => values.map(String)));
});

function withDeclaredSize(size) {
  const file = workbook({ A: text('a') });
  file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02') + 24);
  return file;
}

function withChangedLetter() {
  const file = workbook({ A: text('Tent') }, { level: 0 });
  file.write('R', file.indexOf('Tent'));
  return file;
}

const COMPOUND = Buffer.from('d0cf11e0a1b11ae1', 'hex');

test.each([
  ['an .xls', COMPOUND, /old Excel format/],
  ['an encrypted workbook', Buffer.concat([COMPOUND, Buffer.from('EncryptedPackage', 'utf16le')]), /password/],
  ['half a workbook', workbook({ A: text('a') }).subarray(0, 400), /damaged/],
  ['a changed byte', withChangedLetter(), /damaged/],
  ['an unknown shared string', workbook({ A: row('<c t="s"><v>4</v></c>') }), /damaged/],
  ['a sheet that understates its size', withDeclaredSize(10), /damaged/],
  ['a sheet past the limit', withDeclaredSize(2_000_000_000), /unpacks to more than the limit of 1,000 MB/],
  ['a cell far to the right', workbook({ A: row('<c r="XFD1"><v>1</v></c>') }), /2,000 columns/],
  ['another archive', zipSync({ 'content.xml': Uint8Array.of(1) }), /not an XLSX workbook/],
  ['an empty workbook', workbook({ A: '' }), /is empty/],
])('%s is refused', async (_, file, cause) => {
  expect(await refusalOf(open(file))).toMatch(cause);
});
