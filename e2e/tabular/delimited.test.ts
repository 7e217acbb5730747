import { expect, test } from 'vitest';
import { openTable, TABLE_LIMITS } from '../../src/engine/plugins/tabular/index.ts';
import { cellsOf, encode, open, refusalOf } from './files.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\uFEFF${text}`,
  'UTF-16 LE': utf16,
  'UTF-16 LE with a mark': (text) => utf16(`\uFEFF${text}`),
  'UTF-16 BE': (text) => utf16(text).swap16(),
  'UTF-16 BE with a mark': (text) => utf16(`\uFEFF${text}`).swap16(),
};

test.each(Object.keys(FORMS))('%s reads the same with any separator and line end', async (form) => {
  const rows = [
    ['product id', '商品名'],
    ['1', 'Blåbær 一人用テント'],
  ];
  for (const separator of ',;\t|') {
    for (const end of ['\n', '\r\n', '\r']) {
      const text = rows.map((cells) => cells.join(separator)).join(end);
      expect(await cellsOf(FORMS[form](text))).toEqual(rows);
    }
  }
});

test.each([
  ...['Käse', 'Größe', '„Föhn“ 5 €', 'Préférée', 'L’été', 'Ärmel', 'Blåbær', '20 °C', 'Ø 5', 'Éclair', 'Men’s', 'CAFÉS']
    .concat('œuvre', '£5', 'Trail™', 'à côté', 'Süßöl', 'm³', 'Smørrebrød')
    .map((name) => ['windows-1252', name]),
  ...['テント', 'ﾃﾝﾄ 寝袋', '赤', '商品名', 'USB充電器', 'Tシャツ', '表示', '寝袋', '価格'].map((name) => [
    'shift_jis',
    name,
  ]),
])('%s is recognised from %s alone', async (encoding, name) => {
  const table = await open(encode(`id,name\n1,${name}\n`, encoding));
  expect([table.encoding, table.rows[1].cells[1], table.possibleEncodings]).toEqual([encoding, name, undefined]);
});

test.each([
  ['windows-1251', 'Палатка', 'cfe0ebe0f2eae0'],
  ['windows-1251', 'ЧАЙ', 'd7c0c9'],
  ['windows-1253', 'Σκηνή', 'd3eae7edde'],
  ['windows-1250', 'biały', '626961b379'],
  ['gbk', '帐篷', 'd5cac5f1'],
  ['euc-kr', '텐트', 'c5d9c6ae'],
  ['big5', '帳篷', 'b162c14f'],
  ['euc-jp', 'テント', 'a5c6a5f3a5c8'],
  ['shift_jis', 'ﾃﾝﾄ', 'c3ddc4'],
])('%s is offered for %s, and not guessed', async (encoding, sample, hex) => {
  const bytes = Buffer.concat([Buffer.from('id,name\n1,'), Buffer.from(hex, 'hex')]);
  expect((await open(bytes)).possibleEncodings).toContainEqual({ encoding, sample });
  expect((await open(bytes, { encoding })).rows[1].cells[1]).toBe(sample);
});

test('a Korean syllable that cannot be decoded is refused, not garbled', async () => {
  const bytes = Buffer.from('id,name\n1,\x8c\x63\xb9\xe6', 'latin1');
  const outcome = await open(bytes, { encoding: 'euc-kr' }).then(
    ({ rows }) => rows[1].cells[1],
    ({ problems }) => problems[0].values.line,
  );
  // Whether it can be decoded depends on the release of Node.
  expect(['똠방', 2]).toContain(outcome);
});

test('bytes that are plausible in two encodings are reported, and a choice settles it', async () => {
  const bytes = encode('id,name\n1,白\n', 'shift_jis');
  expect((await open(bytes)).possibleEncodings).toEqual([
    { encoding: 'windows-1252', sample: '”’' },
    { encoding: 'shift_jis', sample: '白' },
  ]);
  const table = await open(bytes, { encoding: 'SJIS' });
  expect([table.rows[1].cells[1], table.possibleEncodings]).toEqual(['白', undefined]);
});

test.each([
  ['decimal commas', 'Name;Preis\nA;1,5\nB;2,5', ';'],
  ['a title with commas', 'Preise, Frühjahr, 2027\n\nName;Preis\nA, B;1,5', ';'],
  ['a title with a semicolon', 'Prices; spring\nid,name\n1,A', ','],
  ['short rows', 'id;name;price;stock\n1;A;1,5\n2;2,5\n3;C;3,5;4;x', ';'],
  ['bars within cells', 'name,options\nA,S|M|L|XL\nB,S|M|L|XL', ','],
  ['semicolons within cells', 'id,tags\n1,a;b;c\n2,d;e;f', ','],
  ['commas within cells', 'id\tname, long\n1\ta, b\n2\tc, d', '\t'],
  ['a sep= line', 'sep=^\r\nid^a,b,c\r\n1^d,e,f', '^'],
  ['one column', 'id\n1\n2', ','],
])('the separator is found despite %s', async (_, text, separator) => {
  expect((await open(text)).separator).toBe(separator);
});

test('rows keep the line on which they begin', async () => {
  const { rows } = await open('sep=,\r\nid,text\r\n\r\n1,"a\r\nb\nc"\r\n , \r\n2,d,,\r\n3');
  expect(rows).toEqual([
    { line: 2, cells: ['id', 'text'] },
    { line: 4, cells: ['1', 'a\r\nb\nc'] },
    { line: 8, cells: ['2', 'd'] },
    { line: 9, cells: ['3'] },
  ]);
});

test.each([
  ['5" nail', '5" nail'],
  ['"Alpine" tent', '"Alpine" tent'],
  ['"The "Alpine" tent"', 'The "Alpine" tent'],
  ['"Pipe 12""', undefined],
  ['"5"" nail"', '5" nail'],
  ['  " a, b"  ', ' a, b'],
  ['  a  ', 'a'],
  ["'0012345678905", '0012345678905'],
  ["'40123455", '40123455'],
  ['="00417"', '00417'],
  ['"=""00417"""', '00417'],
  ["'tis", "'tis"],
])('the cell %s is %s', async (cell, text) => {
  const reading = cellsOf(`id,name,price\n1,${cell},2\n`);
  if (text === undefined) expect(await refusalOf(reading)).toMatch(/line 2 and is not closed/);
  else expect((await reading)[1]).toEqual(['1', text, '2']);
});

test.each([
  ['a quote that would swallow rows', 'id,name\n1,"Tent\n2,"Peg"\n', /line 2 and is not closed/],
  ['a quote that would swallow cells', 'id,name,brand\n1,"Tent,"Nord"\n', /line 2 and is not closed/],
  ['a broken byte in UTF-8', Buffer.concat([Buffer.from('id,name\n1,Käse\n2,Öl\n3,'), Buffer.of(0xe4)]), /Line 4/],
  ['nothing', '\uFEFF\r\n,,\r\n', /file is empty/],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d494844520000000100000001', 'hex'), /not a CSV/],
  ['a web page', '<!DOCTYPE html><table></table>', /not a CSV/],
  ['a long cell', `id,name\n1,${'x'.repeat(TABLE_LIMITS.cellLength + 1)}`, /line 2 is longer/],
  ['too many columns', 'a,'.repeat(TABLE_LIMITS.columns + 1), /Line 1 has more/],
  ['too many rows', 'a\n'.repeat(TABLE_LIMITS.rows + 1), /500,000 rows/],
])('%s is refused', async (_, content, cause) => {
  expect(await refusalOf(open(content))).toMatch(cause);
});

test('a file past the limit, and an unknown encoding or separator, are refused', async () => {
  const bytes = new Uint8Array(TABLE_LIMITS.fileSize + 1);
  expect(await refusalOf(openTable({ name: 'big.csv', bytes }))).toMatch(/200 MB/);
  expect(await refusalOf(open('a,b', { encoding: 'morse' }))).toMatch(/no encoding “morse”/);
  expect(await refusalOf(open('a,b', { separator: '::' }))).toMatch(/cannot separate/);
});

test('what `advance` throws ends the reading', async () => {
  await expect(open('a,b', { advance: () => Promise.reject(new Error('cancelled')) })).rejects.toThrow('cancelled');
});
