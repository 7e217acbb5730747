import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as samples from './reading-samples.ts';
import { sharedReader } from './reading-support.ts';

const { read, survey } = sharedReader();
const SHARED = new URL('../../../shared/data/spreadsheets/', import.meta.url);
const shared = (name) => read({ name, bytes: readFileSync(new URL(name, SHARED)) });
const variantIds = (products) => Object.values(products).flatMap(({ variants = {} }) => Object.keys(variants));

describe.skipIf(!existsSync(SHARED))('files that merchandisers bring', () => {
  test('Medusa', async () => {
    const { products, errors, unused } = await shared('medusa-exported-products-semicolon.csv');
    expect([Object.keys(products), variantIds(products).length, errors]).toEqual([
      ['base-product', 'proposed-product'],
      3,
      [],
    ]);
    expect(products['base-product'].variants['base-product-large-green']).toEqual({
      ...{ DisplayName: 'Test variant', Size: 'large', Color: 'green', DKK: '30.00', EUR: '45.00', USD: '100.00' },
    });
    expect(unused).toEqual(expect.arrayContaining(['Product Created At', 'Variant Updated At']));
  });

  test('Bagisto', async () => {
    const { products, errors } = await shared('bagisto-products.xlsx');
    expect([Object.keys(products).length, errors]).toEqual([22, []]);
    expect(products['SP-001']).toMatchObject({ USD: '14.00', stock: '100', places: [['Men', 'Winter Wear']] });
    expect(variantIds(products)).toEqual(['SP-005', 'SP-006', 'SP-007', 'SP-008']);
    expect(products['CP-001'].variants['SP-007']).toMatchObject({ Color: 'Green', Size: 'M' });
    expect(products['CP-001'].DisplayName).toContain("Men's");
  });

  test('UnoPim', async () => {
    const { products, errors } = await shared('unopim-products-multi-locale.csv');
    expect(errors).toEqual([]);
    expect(Object.values(products)).toMatchObject([
      {
        ...{ DisplayName: 'Multi Locale Product', USD: '50.00' },
        ...{ 'DisplayName@de-DE': 'Mehrsprachiges Produkt', 'DisplayName@fr-FR': 'Produit multilingue' },
      },
    ]);
  });

  test('Shopify', async () => {
    const { products, errors, unused } = await shared('shopify-layout.csv');
    expect([Object.keys(products), errors, unused]).toEqual([
      ['river-mug', 'fell-jacket'],
      [],
      ['Variant Compare At Price'],
    ]);
    expect(products['river-mug']).toMatchObject({
      USD: '14.00',
      gtin13: '0012345678905',
      Weight: '210',
      WeightUnitOfMeasure: 'g',
    });
    expect(variantIds(products)).toEqual(['fell-jacket-s-moss', 'fell-jacket-m-moss', 'fell-jacket-m-slate']);
    expect(products['fell-jacket'].variants['fell-jacket-m-moss'].stock).toBe('-1');
    expect(products['fell-jacket'].images).toHaveLength(3);
  });

  test('WooCommerce', async () => {
    const { products, errors } = await shared('woocommerce-layout.csv');
    expect([Object.keys(products), errors]).toEqual([['trail-sock', 'tent-peg'], []]);
    expect(variantIds(products)).toEqual(['trail-sock-s', 'trail-sock-m']);
    expect(products['trail-sock'].places).toEqual([['Clothing', 'Socks'], ['Gifts']]);
    expect(products['trail-sock'].Size).toBeUndefined();
    expect(products['tent-peg'].USD).toBe('0.75');
  });

  test('a German price list needs no question', async () => {
    const { products, messages } = await shared('german-excel.csv');
    expect(messages).toEqual([]);
    expect(Object.entries(products).map(([id, { EUR, stock }]) => [id, EUR, stock])).toEqual([
      ['00417', '1249.00', '1200'],
      ['00418', '19.99', '8'],
      ['00419', '0.43', undefined],
    ]);
    expect(products['00417']).toMatchObject({ DisplayName: 'Isomatte „Föhn“', Brand: 'Müller & Söhne' });
  });

  test('languages and currencies in headers', async () => {
    const { products } = await shared('locale-columns.csv');
    expect(products.LAMP_01).toMatchObject({ 'Description@de-DE': 'Laterne, dimmbar', EUR: '24.00', USD: '27.50' });
    expect(products.LAMP_02).toEqual({
      ...{ SKU: 'LAMP_02', DisplayName: 'Dusk lantern', 'Description@fr-FR': 'Lanterne compacte' },
      ...{ EUR: '18.00', DisplayOnSite: 'false', places: [['lights']] },
    });
  });

  test('bad rows are named, and the price with three decimals is left to its field', async () => {
    const { products, errors, file } = await shared('bad-rows.csv');
    expect(errors).toEqual([
      [3, 'ListPrice USD', 'NotANumber'],
      [4, 'ProductId', 'NoId'],
      [5, 'ProductId', 'RepeatedId'],
    ]);
    expect(file.failedLines).toEqual([3, 4, 5]);
    expect(products).toEqual({
      K100: { DisplayName: 'Kettle', USD: '21.00' },
      K102: { DisplayName: '=1+1', USD: '3.129' },
      K103: { DisplayName: '=1+1', USD: '4.00' },
    });
  });
});

test.each(Object.entries(samples.PLAIN))('an ordinary sheet: %s', async (_, sheet) => {
  const { products, messages } = await read(sheet);
  expect(messages).toEqual([]);
  expect(products).toEqual({
    '00417': {
      ...{
        SKU: '00417',
        DisplayName: 'Föhn mat',
        Color: 'Red',
        EUR: '1249.00',
        stock: '1200',
        places: [['Men', 'Shoes']],
      },
      ...{
        Weight: '0.75',
        WeightUnitOfMeasure: 'kg',
        gtin13: '0012345678905',
        DisplayOnSite: 'true',
        LaunchDay: '2027-03-14',
      },
    },
    '404.038.96': {
      ...{ SKU: '404.038.96', DisplayName: 'Stove', EUR: '19.99', stock: '8', places: [['Women', 'Shoes']] },
      ...{ Weight: '1.250', WeightUnitOfMeasure: 'kg', DisplayOnSite: 'false', LaunchDay: '2027-03-04' },
    },
    'K-3': { SKU: 'K-3', DisplayName: 'Cord', EUR: '0.43', LaunchDay: '2027-12-31' },
  });
});

test('Shopify with its current headers, in any order of rows', async () => {
  const { products, warnings, unused } = await read(samples.SHOPIFY);
  expect(products['ridge-tent']).toMatchObject({
    ...{ DisplayName: 'Ridge tent', Brand: 'Northmark', TypeOfGood: 'Shelter', places: [['Outdoors', 'Tents']] },
    images: ['t1.jpg', 't2.jpg', 'w_90,h_90/t3.jpg'].map((path) => `https://img.example/${path}`),
    variants: {
      'ridge-tent-moss-3': {
        DisplayName: 'Ridge tent – 3',
        gtin12: '012345678905',
        images: ['https://img.example/moss.jpg'],
      },
      'RT-4': { Color: 'Sand', USD: '1399.00', Weight: '2100', WeightUnitOfMeasure: 'g', stock: '2' },
    },
  });
  expect(products['tin-cup']).toMatchObject({ SKU: 'CUP-1', USD: '6.50', DisplayOnSite: 'false' });
  expect(warnings).toEqual(['AssumedCurrency', 'UnusedColumns', 'OptionInName']);
  expect(unused).toEqual(['Status', 'Compare-at price', 'Cost per item', 'Weight unit for display']);
  const [header, ...rows] = samples.SHOPIFY.trim().split('\n');
  expect((await read([header, ...rows.reverse()].join('\n'))).products).toEqual(products);
});

test('Magento', async () => {
  const { products, errors, warnings, unused } = await read(samples.MAGENTO);
  expect([Object.keys(products), errors]).toEqual([['MH01', '24-MB01'], []]);
  expect(products.MH01).toMatchObject({
    ...{
      DisplayName: 'Crag hoodie',
      'DisplayName@de-DE': 'Fels-Kapuzenpulli',
      Description: 'Warm & soft',
      Fabric: 'Wool, boiled',
    },
    places: [['Men', 'Tops'], ['Women', 'Tops'], []],
    images: ['/m/h/1.jpg', '/m/h/2.jpg', '/m/h/3.jpg'],
    variants: {
      'MH01-S-Black': { Size: 'S', Color: 'Black', USD: '52.00', stock: '100' },
      'MH01-M-Black': { DisplayOnSite: 'false', stock: '0' },
    },
  });
  expect(products['24-MB01'].places).toEqual([['Gear', 'Bags/Packs']]);
  expect(warnings).toContain('OtherLanguage');
  expect(unused).toEqual(['attribute_set_code', 'product_type', 'additional_attributes: eco_collection']);
});

test('several values in one cell, on separate lines', async () => {
  const { products } = await read(samples.MAGENTO_LINES);
  expect(products['24-MB01'].places).toEqual([['Gear'], ['Bags, packs']]);
  expect(variantIds(products)).toEqual(['WS03-XS-Blue', 'WS03-xs-light-red', 'WS03-S-Blue', 'WS03-s-light-red']);
  expect(products.WS03.variants['WS03-S-Blue']).toEqual({ Size: 'S', Color: 'Blue' });
  expect(products.WS03.Size).toBeUndefined();
});

test('Akeneo, where variants take the values of a sub-model', async () => {
  const { products, errors } = await read(samples.AKENEO);
  expect(errors).toEqual([]);
  expect(products).toEqual({
    polo: {
      ...{ DisplayName: 'Polo', 'DisplayName@fr-FR': 'Polo piqué', 'Description@de-DE': 'Aus Baumwolle' },
      places: [['summer'], ['men']],
      variants: {
        polo_red_s: {
          ...{ SKU: 'polo_red_s', Color: 'red', Size: 's', EUR: '19.50', DisplayOnSite: 'true' },
          ...{ Weight: '0.2500', WeightUnitOfMeasure: 'kg', gtin13: '4006381333931' },
        },
        polo_red_m: { SKU: 'polo_red_m', Color: 'red', Size: 'm', EUR: '21.00', DisplayOnSite: 'false' },
      },
    },
  });
});

test('Vendure', async () => {
  const { products, errors, warnings } = await read(samples.VENDURE);
  expect([Object.keys(products), errors]).toEqual([['field-laptop', 'desk-mouse', 'cafe-chair'], []]);
  expect(products['field-laptop']).toMatchObject({
    ...{
      Description: 'Thin, fast',
      Brand: 'Quill',
      Tags: '["use:travel"]',
      images: ['a.jpg', 'b.jpg'],
      places: [['Computers']],
    },
    variants: {
      L13: { USD: '1299.00' },
      L15: { DisplayName: 'Field laptop – 15 inch / 8GB', images: ['c.jpg'], stock: '50' },
    },
  });
  expect(products['desk-mouse']).toEqual({
    DisplayName: 'Desk mouse',
    SKU: '834444',
    USD: '18.99',
    Color: 'black',
    stock: '7',
  });
  expect(Object.keys(products['cafe-chair'].variants)).toEqual(['404.038.96-mint', '404.038.96-pearl']);
  expect(warnings).toContain('SharedSku');
});

test('WooCommerce in German', async () => {
  const { products, errors } = await read(samples.WOOCOMMERCE_GERMAN);
  expect(products[5]).toEqual({
    ...{
      DisplayName: 'Mütze',
      Description: 'Warm.\nWeich.',
      Fabric: 'Wolle',
      places: [['Kleidung', 'Mützen, Hüte'], ['Damen/Herren']],
    },
    variants: { 'M-R': { SKU: 'M-R', DisplayName: 'Mütze - Rot', Color: 'Rot', USD: '12.50' } },
  });
  expect(errors).toEqual([[4, 'Übergeordnetes Produkt', 'UnknownParent']]);
});

test('a survey names the layout, and offers every target that it uses', async () => {
  const found = await survey('Handle,Title,Variant Price,Price DKK,Stock: Depot,,Title\na,A,1,2,3,x,y\nb,A,1,2,3');
  expect(found).toMatchObject({ layout: { values: { name: 'Shopify' } }, rowCount: 2, questions: [] });
  expect(found.columns.map(({ header, target, samples: cells }) => [header, target, ...cells])).toEqual([
    ['Handle', 'id', 'a', 'b'],
    ['Title', 'Details.DisplayName', 'A'],
    ['Variant Price', 'price', '1'],
    ['Price DKK', 'ListPrice.DKK', '2'],
    ['Stock: Depot', 'stock:Depot', '3'],
    ['Column F', '', 'x'],
    ['Title (Column G)', '', 'y'],
  ]);
  expect(found.targets.map(({ value }) => value)).toEqual(
    expect.arrayContaining(['ListPrice.DKK', 'stock:Depot', 'Custom.Fabric']),
  );
});
