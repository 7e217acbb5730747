import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ownLayout, readProducts } from '../../src/engine/plugins/spreadsheets/index.ts';
import { openTable, writeTable } from '../../src/engine/plugins/tabular/index.ts';
import * as samples from './reading-samples.ts';
import { fileOf, sharedReader } from './reading-support.ts';

const { read, survey, context } = sharedReader();
const LOCALES = ['en', 'de-DE', 'fr-FR', 'ja-JP', 'pt-BR'];

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, /^[ -ÿ\t\r\n]*$/.test(text) ? 'latin1' : 'utf8'),
];

const forms = fc.record({
  encode: fc.constantFrom(...ENCODERS),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r\n\r\n'),
  hasDecimalCommas: fc.boolean(),
  recase: fc.constantFrom(
    String,
    (text) => text.toUpperCase(),
    (text) => ` ${text.toLowerCase().replaceAll(' ', '_')} `,
  ),
  titles: fc.constantFrom([], [['Spring range']], [['Spring range', '', '2027'], []]),
  notes: fc.constantFrom([], [['Total', '', '', '12']], [[], ['All prices include tax.']]),
});

async function saved(sample, { encode, separator, lineEnd, hasDecimalCommas, recase, titles, notes }) {
  const [header, ...rows] = (await openTable(fileOf(sample))).rows.map(({ cells }) => cells);
  const swapMarks = (cell) =>
    /^\s*\d+(,\d{3})*(\.\d+)?\s*$/.test(cell) ? cell.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : cell;
  const body = hasDecimalCommas ? rows.map((cells) => cells.map(swapMarks)) : rows;
  const quoted = (cell) => (/[",;|\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const padded = (cells) => Array.from(header, (_, index) => quoted(cells[index] ?? '')).join(separator);
  const totals = notes.map((cells) =>
    cells.map((cell, index) => (index > 0 && /name|sku/i.test(header[index]) ? '' : cell)),
  );
  return encode([...titles, header.map(recase), ...body, ...totals].map(padded).join(lineEnd));
}

test('however a sample is saved, it gives the same products', async () => {
  const { SHOPIFY, MAGENTO, MAGENTO_LINES, AKENEO, VENDURE, PLAIN } = samples;
  const clean = new Map();
  for (const sample of [SHOPIFY, MAGENTO, MAGENTO_LINES, AKENEO, VENDURE, PLAIN.en])
    clean.set(sample, await read(sample));
  const property = fc.asyncProperty(fc.constantFrom(...clean.keys()), forms, async (sample, form) => {
    const { products, errors } = await read(await saved(sample, form));
    expect([products, errors]).toEqual([clean.get(sample).products, []]);
  });
  await fc.assert(property, { seed: 6, numRuns: 50 });
});

const pieces = ['a', 'Blåbær', '日本', '007', '=1+1', '#N/A', '&amp;', ...' ,;|>/\\"\'[]-\n', '\r\n', '\t'];
const text = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join('').trim())
  .filter(Boolean);
const texts = fc.uniqueArray(text, { minLength: 1, maxLength: 3 });
const exported = fc.record({
  values: fc.record({
    ...{ 'Details.Name': text, 'Details.DisplayName': text, 'Details@ja-JP.Description': text, 'Details.Brand': text },
    ...{ 'Custom.Twin': text, 'Custom.Shape': text, 'Identifiers.SKU': text, 'DisplayProperties.Size': text },
    'Details.Tags': texts.map((entries) => JSON.stringify(entries)),
    'Custom.Uses': fc.constantFrom('[{"a":1.50}]', '["[1]"]'),
    'Custom.Share': fc.constantFrom('1.234', '-0.5', '1234'),
    'Custom.Deposit': fc.constant('{"CurrencyCode":"KWD","Amount":1.234}'),
    'Custom.LaunchDay': fc.constant('2027-03-04'),
    'Custom.Embargo': fc.constantFrom('2027-03-04T09:30:00.000Z', '2027-03-04T09:30:01.250Z'),
    'Custom.Fragile': fc.constantFrom('true', 'false'),
    'ListPrice.DKK': fc.constant('30.00'),
  }),
  images: texts,
  places: fc.tuple(
    texts.map((path) => ({ catalog: 'Garden', path })),
    fc.constant({ catalog: 'Outlet', path: [] }),
  ),
});

test('an export is read back as it was, whatever the locales and the format', async () => {
  const [locale, format] = [fc.constantFrom(...LOCALES), fc.constantFrom('csv', 'tsv', 'xlsx')];
  const property = fc.asyncProperty(exported, locale, locale, format, async (row, writer, reader, extension) => {
    const layout = ownLayout(context({ locale: writer }), { stockSets: ['Main (EU)'], otherCurrencies: ['DKK'] });
    const variant = {
      productId: '00417',
      variantId: '1-2',
      values: { 'Details.DisplayName': 'Small' },
      stock: { 'Main (EU)': 1200 },
    };
    const written = await writeTable(
      extension,
      layout.header,
      [{ ...row, productId: '00417' }, variant].map(layout.cells),
    );
    const file = await readProducts(context({ locale: reader, language: reader }), fileOf(written), {});

    expect([file.errors, file.warnings]).toEqual([[], []]);
    const [{ id, values, images, places, variants }] = file.products;
    expect(Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value.text]))).toEqual(row.values);
    expect([id, images.map((image) => image.text), places]).toEqual(['00417', row.images, row.places]);
    expect(variants).toMatchObject([{ id: '1-2', stock: { 'Main (EU)': { text: '1200' } } }]);
  });
  await fc.assert(property, { seed: 6, numRuns: 25 });
});

test('an export’s headers are words, and only a label that two fields share gets a key', () => {
  const { header } = ownLayout(context({ locale: 'de-DE' }), { stockSets: ['Depot'] });
  expect(header).toEqual(
    expect.arrayContaining(['Produkt-ID', 'Listenpreis (EUR)', 'Anzeigename (fr-FR)', 'Bestand: Depot']),
  );
  expect(header.filter((name) => name.includes('['))).toEqual(['Marke [Custom.Twin]']);
});

test('an export that a spreadsheet saved in its own way is asked about, not misread', async () => {
  const { questions } = await survey('Product ID;Variant ID;Internal name;Weight;Launch date\na;;A;1.234;03/04/2027');
  expect(questions.map(({ choice }) => choice)).toEqual(['decimalMark', 'dateOrder']);
});
