import { expect, test } from 'vitest';
import { OpenQuestions, readProducts } from '../../src/engine/plugins/spreadsheets/index.ts';
import { writeTable } from '../../src/engine/plugins/tabular/index.ts';
import { fileOf, sharedReader } from './reading-support.ts';

const { read, survey, context, scene } = sharedReader();
const column = (header, ...cells) => [`ID\t${header}`, ...cells.map((cell, index) => `p${index}\t${cell}`)].join('\n');
const asked = async (content, choices) => (await survey(content, choices)).questions.map(({ choice }) => choice);

test('a byte-order mark before `product id` is ignored, and a SKU stays text', async () => {
  const { products } = await read('\uFEFFproduct id,SKU,name\nA1,0012345678905,Blåbær');
  expect(products).toEqual({ A1: { SKU: '0012345678905', DisplayName: 'Blåbær' } });
});

test.each([
  ...[
    ['価格（円）', 'ListPrice.JPY'],
    ['price_gbp', 'ListPrice.GBP'],
    ['PriceCAD', 'ListPrice.CAD'],
    ['US$ price', 'ListPrice.USD'],
  ],
  ...[
    ['Name DE', 'Details@de-DE.DisplayName'],
    ['Beschreibung (Französisch)', 'Details@fr-FR.Description'],
  ],
  ...[
    ['素材 (ja)', 'Custom@ja-JP.Fabric'],
    ['MATIERE', 'Custom.Fabric'],
    ['launch_day', 'Custom.LaunchDay'],
  ],
  ...[
    ['GRÖSSE', 'DisplayProperties.Size'],
    ['Details.Brand', 'Details.Brand'],
    ['Bestand (Stück)', 'stock'],
  ],
  ...[
    ['VARIANTPRICEEUR', 'ListPrice.EUR'],
    ['Description De De Web', 'Details@de-DE.Description'],
    ['Nom de la marque', ''],
  ],
  ...[
    ['Cost price', ''],
    ['Sale price', ''],
    ['Name (it)', ''],
    ['Meta description', ''],
    ['Image alt text', ''],
    ['__proto__', ''],
  ],
])('the header %s means %j', async (header, target) => {
  expect((await survey(column(header, '1'))).columns[1].target).toBe(target);
});

test.each([
  ['Price', "CHF 1'249.50", { CHF: '1249.50' }],
  ['Price', '¥1,200', { JPY: '1200' }],
  ['Price', '\\1,200', { JPY: '1200' }],
  ['Nouveau prix', '4,50 €', { EUR: '4.50' }],
  ['Price', '12,5 EUR', { EUR: '12.50' }],
  ['Price', '₹1,23,456.00', { INR: '123456.00' }],
  ['価格（円）', '1,980', { JPY: '1980' }],
  ['Price CAD', '$5', { CAD: '5.00' }],
  ['Stock', '1.200', { stock: '1200' }],
  ['Stock', '(5)', { stock: '-5' }],
  ['Length', '1 234,5 mm', { Length: '1234.5', DimensionsUnitOfMeasure: 'mm' }],
  ['Deposit', '0,25 €', { Deposit: '{"CurrencyCode":"EUR","Amount":0.25}' }],
  ['Barcode', '04006381333931', { gtin13: '4006381333931' }],
  ['Barcode', '="00123457"', { gtin8: '00123457' }],
  ['Barcode', '4006381333931.0', { gtin13: '4006381333931' }],
  ['Weight', '4E-01', { Weight: '0.4' }],
  ['Published', '1.0', { DisplayOnSite: 'true' }],
  ['Tags', 'a; b', { Tags: '["a","b"]' }],
  ['Launch date', '4-Mar-27', { LaunchDay: '2027-03-04' }],
  ['Launch date', '1er févr. 2027', { LaunchDay: '2027-02-01' }],
  ['Launch date', '20270304', { LaunchDay: '2027-03-04' }],
  ['Embargo', '2027-03-04T09:30:00+01:00', { Embargo: '2027-03-04T08:30:00.000Z' }],
  ['Embargo', '3/14/2027 1:05 PM', { Embargo: '2027-03-14T13:05:00.000Z' }],
])('%s: %s', async (header, cell, values) => {
  expect((await read(column(header, cell))).products).toEqual({ p0: values });
});

test('a time with no offset is on the user’s clock', async () => {
  const { products } = await read(
    column('Embargo', '01.07.2027 09:00 Uhr'),
    {},
    context({ timeZone: 'Europe/Berlin' }),
  );
  expect(products.p0.Embargo).toBe('2027-07-01T07:00:00.000Z');
});

test.each([
  ['Price EUR', '$5', 'OtherCurrency'],
  ['Price EUR', '1,2,3', 'NotANumber'],
  ['Price EUR', '10-12', 'NotANumber'],
  ['Price EUR', '12. Mai', 'NotANumber'],
  ['Price EUR', '10²', 'NotANumber'],
  ['Weight', '5 cm', 'NotANumber'],
  ['Stock', '2.5', 'NotWhole'],
  ['EAN', '1.23457E+12', 'Scientific'],
  ['SKU', '1,23457E+12', 'Scientific'],
  ['Name', '#N/A', 'SpreadsheetError'],
  ['Published', 'maybe', 'NotYesOrNo'],
  ['Launch date', '30.02.2027', 'NotADate'],
  ['Currency', 'coins', 'NotACurrency'],
])('%s: %s is an error at its line and column', async (header, cell, problem) => {
  const { products, errors } = await read(column(header, cell));
  expect([products, errors]).toEqual([{}, [[2, header, problem]]]);
});

test('what can be read in two ways is asked, and read as it is answered', async () => {
  const sheet = 'ID;Price;Launch date\na;1,234 kr;03/04/2027\nb;2,500 kr;05/06/2027';
  const refusal = await read(sheet).catch((error) => error);
  expect(refusal).toBeInstanceOf(OpenQuestions);
  expect(refusal.questions.map(({ choice }) => choice)).toEqual(['decimalMark', 'currency', 'dateOrder']);
  expect(refusal.messages(context().t)[0].Text).toContain('In the column “Price”, “1,234 kr” on line 2');
  const { products } = await read(sheet, { decimalMark: '.', dateOrder: 'month-first', currency: 'sek' });
  expect(products.a).toEqual({ SEK: '1234.00', LaunchDay: '2027-03-04' });
});

test('other columns are evidence only while they agree', async () => {
  expect((await read('ID;Weight;Price EUR\na;1,234;0,5')).products.a.Weight).toBe('1.234');
  expect(await asked('ID;Weight;Price EUR;Length\na;1,234;0,5;0.5')).toEqual(['decimalMark']);
  expect(await asked(column('Stock', '1.000'))).toEqual(['decimalMark']);
  expect(await asked(column('Price', '5 €', '£4', '3'))).toEqual(['currency']);
});

test('a price with no currency, or only `$`, is in the context’s, which is said', async () => {
  const { products, messages } = await read(column('Price', '$5', '6'), {}, context({ currency: 'CAD' }));
  expect(products).toEqual({ p0: { CAD: '5.00' }, p1: { CAD: '6.00' } });
  expect(messages).toEqual([expect.stringContaining('read as CAD')]);
  expect((await read('ID,Price,Currency\na,5,EUR\na,6,usd')).products).toEqual({ a: { EUR: '5.00', USD: '6.00' } });
});

test('a workbook’s numbers need no guessing', async () => {
  const workbook = await writeTable('xlsx', ['ID', 'Weight'], [['a', { number: '1.234' }]]);
  expect((await read(workbook)).products).toEqual({ a: { Weight: '1.234' } });
});

test('numbered columns count in the order of their numbers', async () => {
  const { products } = await read('ID,Image 2,Image 1,Subcategory,Category\na,2.jpg,1.jpg,Shoes,Men');
  expect(products.a).toEqual({ images: ['1.jpg', '2.jpg'], places: [['Men', 'Shoes']] });
});

test('titles are passed over, and totals and notes are reported', async () => {
  const { products, file } = await read(
    'Price list;;\nBrand:;Northmark\n\nSKU;Name;Price EUR\nTents and tarps\nA;Total;1\nSKU;Name;Price EUR\nB;Cup;2\nSumme;;3\n* Preise inkl. MwSt.',
  );
  expect([Object.keys(products), file.errors]).toEqual([['A', 'B'], []]);
  expect(file.warnings.map(({ line }) => line)).toEqual([5, 7, 9, 10]);
});

test('rows of one id with different sizes are variants, and what they share is the product’s', async () => {
  const { products, errors } = await read('ID,Name,Size,Price EUR\nT,Tee,A+,5\nT,Tee,A-,6\nT,Tee,A+,7');
  expect(products.T.DisplayName).toBe('Tee');
  expect(Object.values(products.T.variants)).toEqual([
    { Size: 'A+', EUR: '5.00' },
    { Size: 'A-', EUR: '6.00' },
  ]);
  expect(errors).toEqual([[4, 'ID', 'RepeatedId']]);
});

test('a new product that has only variants is named after them, and a loop of parents is an error', async () => {
  const { products, errors } = await read('SKU,Parent,Name\nT-S,T,Trail tee - S\nT-M,T,Trail tee - M\nA,B,a\nB,A,b');
  expect(products.T.DisplayName).toBe('Trail tee');
  expect(errors).toEqual([
    [4, 'Parent', 'ParentLoop'],
    [5, 'Parent', 'ParentLoop'],
  ]);
});

test('a file of SKUs and prices updates the items and variants that have them', async () => {
  const item = await scene.item('mug');
  await scene.editor.run(item, 'EditSellableItemIds', { SKU: 'MUG-1' });
  await scene.editor.run(item, 'AddSellableItemVariant', { VariantId: 'MUG-BIG' });
  expect((await read('Variant SKU,Price USD\nMUG-1,5')).products).toEqual({ mug: { USD: '5.00' } });
  const { products } = await read('Handle,Variant SKU,Variant Price\nmug,MUG-BIG,7');
  expect(products).toEqual({ mug: { variants: { 'MUG-BIG': { SKU: 'MUG-BIG', USD: '7.00' } } } });
});

test('columns are mapped by hand, and impossible choices are refused', async () => {
  const sheet = 'Nr,Text,Heft (g),Name\n7,Hut,80,x';
  await expect(read(sheet)).rejects.toThrow('NoIdColumn');
  const columns = { Nr: 'id', Text: 'Details.DisplayName', 'Heft (g)': 'ItemSpecifications.Weight' };
  const { products, unused } = await read(sheet, { columns, language: 'de' });
  expect([products, unused]).toEqual([
    { 7: { 'DisplayName@de-DE': 'Hut', Weight: '80', WeightUnitOfMeasure: 'g' } },
    ['Name'],
  ]);
  await expect(read(sheet, { columns: { Nr: 'Nothing.Here' } })).rejects.toThrow('UnknownTarget');
  await expect(read(sheet, { columns: { Nr: 'id', Text: 'id' } })).rejects.toThrow('SameTarget');
  await expect(read(sheet, { columns, language: 'it' })).rejects.toThrow('UnknownLanguage');
});

test('failed rows, once mended, are read as they would have been in their file', async () => {
  const sheet = 'Nr;Variant ID;Price;Stock;Launch date\na;;9,99 €;1;31/12/2027\nb;b1;1.249;2;03/04/2027\n;b2;5;many;';
  const first = await read(sheet, { columns: { Nr: 'id' } });
  expect([Object.keys(first.products), first.file.failedLines]).toEqual([['a'], [3, 4]]);
  const failed = await first.failedRows();
  const text = Buffer.from(failed.bytes).toString();
  expect([failed.name, text]).toEqual([
    'products-failed-rows.csv',
    expect.stringContaining('Stock: “many” is not a number.'),
  ]);

  const again = await read(text.replace(';many;', ';3;'));
  expect(again.messages).toEqual([]);
  expect(again.products.b.variants).toEqual({
    b1: { EUR: '1249.00', stock: '2', LaunchDay: '2027-04-03' },
    b2: { EUR: '5.00', stock: '3' },
  });
});

test('confirming every guess changes nothing, not even in the failed rows', async () => {
  const sheet = 'Handle,Title,Variant SKU,Variant Grams,Variant Price,Note\na,A,A-1,210,free,x';
  const columns = Object.fromEntries((await survey(sheet)).columns.map(({ header, target }) => [header, target]));
  const failed = Buffer.from((await (await read(sheet, { columns })).failedRows()).bytes).toString();
  const { products } = await read(failed.replace(',free,', ',5,'), { columns });
  expect(failed).toContain('Variant Grams,Variant Price,Note,Import problems');
  expect(products.a).toEqual({ DisplayName: 'A', SKU: 'A-1', Weight: '210', WeightUnitOfMeasure: 'g', USD: '5.00' });
});

test('a row that an unquoted comma has split fails, and fails again until it is mended', async () => {
  const first = await read('ID,Price EUR\na,12,50\nb,3');
  expect([first.products, first.errors]).toEqual([{ b: { EUR: '3.00' } }, [[2, 'Column C', 'ExtraCells']]]);
  expect((await read(await first.failedRows())).errors).toEqual([[2, 'Column D', 'ExtraCells']]);
});

test('a long file reports its progress, and stops when told to', async () => {
  const seen = [];
  const reading = readProducts(context(), fileOf(column('Name', ...Array(2500).fill('a'))), {}, async (done) => {
    if (done > 80) throw new Error('cancelled');
    seen.push(done);
  });
  await expect(reading).rejects.toThrow('cancelled');
  expect([...new Set(seen)]).toEqual([0, 50, 70]);
});

test('a failed price that is mended without its sign keeps the currency of its column', async () => {
  const { bytes } = await (await read(column('Prix', '4,50 €', 'sur demande'))).failedRows();
  const mended = Buffer.from(bytes).toString().replace('sur demande', '19,90');
  expect((await read(mended)).products).toEqual({ p1: { EUR: '19.90' } });
});
