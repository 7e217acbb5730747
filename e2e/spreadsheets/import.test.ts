import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as core from '../../src/engine/core/index.ts';
import { listPricesOf, variantsOf } from '../../src/engine/plugins/catalog/index.ts';
import { applyProducts, whyNotPublishable } from '../../src/engine/plugins/spreadsheets/index.ts';
import { child, column } from '../support/api.ts';
import { skipsBulk } from '../support/databases.ts';
import { startEngine } from '../support/engine.ts';
import { shop, zip } from '../transfer/archives.ts';
import { importer, itemId } from './import-support.ts';

const care = core.defineSection({
  ...{ name: 'Care', pages: ['SellableItem'], rank: 800, component: 'CareComponent', action: 'EditCare' },
  roles: ['Pricer'],
  fields: { Washing: core.text() },
});
const veto = core.addBlock(core.saveEntity, {
  name: 'Test.Veto',
  run(_, { entity }) {
    if (entity.Brand === 'Vetoed') throw core.refuse('invalid', 'messages.Veto');
  },
});
const terms = {
  en: {
    messages: { Veto: 'Not this brand.' },
    properties: { Washing: 'Washing' },
    views: { Care: 'Care' },
    actions: { EditCare: { label: 'Edit' } },
  },
};

let engine, mia, ada, api;
const SHOP = { catalog: 'Outdoor' };
beforeAll(async () => {
  engine = await startEngine({ plugins: [{ name: 'care', sections: [care], blocks: [veto], terms }] });
  [mia, ada] = [importer(engine), importer(engine, 'ada', ['Merchandiser', 'Approver'])];
  api = await engine.as('max', 'Merchandiser', 'Approver');
  await ada.import('SKU,Name\nfirst,First', { ...SHOP, publish: true });
});
afterAll(() => engine.stop());

test('a byte-order mark hides no header, an id stays text, and the only catalog is the one meant', async () => {
  expect(await mia.import('\uFEFFproduct id,name\n0012345678905,Blåbær')).toMatchObject({
    created: 1,
    errors: [],
    warnings: [],
  });
  expect(await mia.item('0012345678905')).toMatchObject({
    ProductId: '0012345678905',
    Name: 'Blåbær',
    DisplayName: 'Blåbær',
    Published: false,
  });
  expect(await mia.places('0012345678905')).toEqual(['Outdoor']);
  expect(column(await api.search('blabaer'), 'ProductId')).toEqual(['0012345678905']);
});

test('categories are matched within their parent in any case, and any title works', async () => {
  const titles = [
    'Men > Shoes',
    'Women > Shoes',
    'Pots & pans > C++',
    'Pots & pans > C#',
    '靴・サンダル > 冬',
    `Long > ${'x'.repeat(70)}`,
    'Long > In/out',
  ];
  const file = [
    'SKU,Name,Category',
    ...titles.map((title, index) => `c${index},Thing,${title}`),
    'c9,Thing,MEN > shoes',
  ].join('\n');
  expect(await mia.import(file, SHOP)).toMatchObject({ created: 8, categoriesCreated: 12, errors: [] });
  for (const [index, title] of titles.entries()) expect(await mia.places(`c${index}`)).toEqual([`Outdoor > ${title}`]);
  expect(await mia.places('c9')).toEqual(['Outdoor > Men > Shoes']);
  expect(await mia.import(file, SHOP)).toMatchObject({ unchanged: 8, categoriesCreated: 0 });
});

test('items and categories keep the order of the file', async () => {
  await mia.import('SKU,Name,Category\nz9,Thing,Order > Z\nz1,Thing,Order > A\nz5,Thing,order > z', SHOP);
  await mia.import('SKU,Name,Category\nz7,Thing,Order > Z\nz0,Thing,Order > Z', SHOP);
  const below = async (name) =>
    (await engine.store.relationships.from(`Entity-Category-Outdoor-${name}`)).map(({ targetId }) =>
      targetId.split('-').at(-1),
    );
  expect([await below('Order'), await below('Z')]).toEqual([
    ['Z', 'A'],
    ['z9', 'z5', 'z7', 'z0'],
  ]);
});

test('a dry run stores nothing, and shows old and new values in the user’s formats', async () => {
  await mia.import('SKU,Name,Price EUR,Stock\nd1,Stove,1200.5,1000', SHOP);
  const before = await mia.snapshot();
  const german = importer(engine, 'mia', ['Merchandiser'], { locale: 'de-DE' });
  const { changes, updated } = await german.import('SKU,Name,Price EUR,Stock\nd1,Stove,1300,2000', { dryRun: true });
  expect([updated, ...changes.map((it) => `${it.before} → ${it.after}`.replace(/\s/g, ' '))]).toEqual([
    1,
    '1.200,50 € → 1.300,00 €',
    '1.000 → 2.000',
  ]);
  expect(await mia.snapshot()).toEqual(before);
});

test.skipIf(skipsBulk)(
  'a dry run says exactly what the real run then does, and after that nothing is left to do',
  async () => {
    const pick = (...texts) => fc.constantFrom(...texts);
    const row = fc.tuple(
      pick('#a', '#b', '#a-1', '#c', '#v', '#no/id'),
      pick('', '', '', '#a', '#b'),
      pick('', 'Mug', 'Cup'),
      pick('', '1.50', '2', '0.1234', '-1'),
      pick('', 'A > B', 'a > b', 'B > B', 'A & B'),
      pick('', '0', '7', '-1'),
    );
    const counts = ['created', 'updated', 'unchanged', 'failed', 'categoriesCreated', 'stockChanged', 'published'];
    const compared = [...counts, 'errors', 'warnings', 'changes', 'failure'];
    const said = (report) => Object.fromEntries(compared.map((name) => [name, report[name]]));
    let round = 0;
    const files = fc.array(fc.tuple(fc.array(row, { minLength: 1, maxLength: 5 }), fc.boolean()), {
      minLength: 2,
      maxLength: 3,
    });
    const property = fc.asyncProperty(files, async (imports) => {
      const catalog = `Round${++round}`;
      for (const [rows, publish] of imports) {
        const file = ['SKU,Parent,Name,Price USD,Category,Stock', ...rows].join('\n').replaceAll('#', catalog);
        const planned = await ada.import(file, { catalog, publish, dryRun: true });
        const done = await ada.import(file, { catalog, publish });
        expect(said(done)).toEqual(said(planned));
        expect(await ada.import(file, { catalog, publish })).toMatchObject({ status: 'done', created: 0, updated: 0 });
      }
    });
    await fc.assert(property, { seed: 6, numRuns: 12 });
  },
);

test('among several catalogs, an item stays where it is and a new one gets a catalog with a warning', async () => {
  await mia.import('SKU,Name,Category\no1,Other,Basics', { catalog: 'Spring-Sale' });
  const { warnings } = await mia.import('SKU,Name,Category\no1,Other,Offers\no2,Stray,');
  expect([await mia.places('o1'), await mia.places('o2')]).toEqual([
    ['Spring-Sale > Basics', 'Spring-Sale > Offers'],
    ['Imported products'],
  ]);
  expect(warnings).toMatchObject([{ text: expect.stringContaining('“Imported products”') }]);
});

test('a refused product leaves nothing behind and does not stop the rest', async () => {
  const file =
    'SKU,Name,Brand,Washing,Category,Stock\nr1,Good,,,,1\nr2,Bad,Vetoed,,,1\nr3,Closed,,Cold,Laundry,1\nr4,,Acme,,,\nr5,Good,,,,1';
  const { errors, ...tally } = await mia.import(file, { ...SHOP, choices: { columns: { Washing: 'Care.Washing' } } });
  expect(tally).toMatchObject({ created: 2, failed: 3, categoriesCreated: 0 });
  expect(errors).toMatchObject([
    { line: 3, text: 'Not this brand.' },
    { line: 4, column: 'Washing', text: expect.stringContaining('Pricer') },
    { line: 5, text: expect.stringContaining('needs a name') },
  ]);
  expect(Object.keys(await mia.snapshot()).filter((id) => /-r\d$/.test(id))).toHaveLength(4);
});

test('a stored value beyond today’s rules is no change, and blocks no other', async () => {
  const Policies = [{ Type: 'ListPricingPolicy', Prices: [{ CurrencyCode: 'USD', Amount: '3.1290' }] }];
  await core.createEntity(
    engine.ctx,
    core.newEntity(engine.ctx, 'SellableItem', 'old', { Brand: 'b'.repeat(300), Policies }),
  );
  const file = (maker) => `SKU,Brand,Price USD,Manufacturer\nold,${'b'.repeat(300)},3.129,${maker}`;
  const choices = { decimalMark: '.' };
  expect(await mia.import(file(''), { choices })).toMatchObject({ unchanged: 1, errors: [] });
  expect(await mia.import(file('Acme'), { choices })).toMatchObject({ updated: 1, changes: [{ after: 'Acme' }] });
});

test('a name in another language is enough, and a variant’s id or SKU finds the variant', async () => {
  await mia.import('SKU,Parent,Name (de-DE),Size\nt,,Zelt,\nt-s,t,,S\nt-l,t,,L', SHOP);
  expect(await mia.item('t')).toMatchObject({ Name: 'Zelt', DisplayName: 'Zelt' });
  await api.run(itemId('t'), 'EditSellableItemIds', { SKU: '4711' }, { itemId: 't-l' });
  expect(await mia.import('SKU,Price USD,Stock\nt-s,10,3\n4711,12,4')).toMatchObject({
    created: 0,
    updated: 1,
    errors: [],
  });
  expect(variantsOf(await mia.item('t')).map((it) => listPricesOf(it)[0].Amount)).toEqual(['10.00', '12.00']);
  expect(await mia.stock('t')).toEqual([3, 4]);
});

test('only an approver publishes, and never someone else’s draft', async () => {
  const file = (name) => `SKU,Name,Stock\np1,${name},5\np2,${name},5`;
  expect(await mia.import(file('Pan'), { ...SHOP, publish: true })).toMatchObject({
    status: 'failed',
    failure: [expect.stringContaining('Approver')],
  });
  expect(await ada.import(file('Pan'), SHOP)).toMatchObject({ created: 2, published: 0 });
  expect(await ada.import(file('Pan'), { ...SHOP, publish: true })).toMatchObject({ updated: 2, published: 2 });
  expect(await ada.find('Entity-InventoryInformation-Outdoor_Inventory-p1', 'live')).toMatchObject({ Quantity: 5 });
  await api.run(itemId('p2'), 'EditSellableItem', { Brand: 'Secret' });
  expect(await ada.import(file('Pot'), { publish: true })).toMatchObject({
    updated: 2,
    published: 1,
    warnings: [{ line: 3 }],
  });
  expect([await ada.item('p1', 'live'), await ada.item('p2', 'live')]).toMatchObject([
    { DisplayName: 'Pot' },
    { DisplayName: 'Pan' },
  ]);
  expect(await ada.item('p2')).toMatchObject({ DisplayName: 'Pot', Brand: 'Secret' });
});

test('image addresses show in galleries, the preview and the storefront; other text is no source', async () => {
  const address = 'https://images.example/a.jpg?w=1';
  await ada.import(`SKU,Name,Image 1,Image 2,Image 3\ni1,Lamp,${address},b.jpg,javascript:alert(1)`, {
    ...SHOP,
    publish: true,
  });
  expect(column(child(await api.view(itemId('i1')), 'Images'), 'Image')).toEqual([address, '', '']);
  expect(column(await api.search('lamp'), 'Image')).toEqual([address]);
  expect((await api.send('GET', '/storefront/product?path=/outdoor/lamp')).body.pictures).toEqual([
    { id: address, url: address },
  ]);
  expect(JSON.stringify(await api.view(itemId('i1'), 'Preview'))).toContain(`<img src=\\"${address}\\"`);
});

test('a plugin applies products without a file or a run, as a merchandiser only', async () => {
  const values = { 'Details.Name': { text: 'Whistle', line: 1, column: 'Name' } };
  const product = { id: 'w1', lines: [1], values, places: [], variants: [] };
  await expect(applyProducts(importer(engine, 'al', ['Approver']).context(), [product])).rejects.toThrow('RoleNeeded');
  const { tally, errors } = await applyProducts(mia.context(), [product, { ...product, lines: [2] }], SHOP);
  expect([tally.created, errors, await mia.places('w1')]).toMatchObject([1, [{ line: 2 }], ['Outdoor']]);
});

test('an archive is told by its content, and stays a draft for those who may not approve', async () => {
  expect(await mia.import(zip(shop()), { name: 'upload.csv' })).toMatchObject({ kind: 'catalog', created: 4 });
  expect(await mia.find('Entity-Catalog-Shop', 'live')).toBeUndefined();
});

test('without inventory stock gets a warning, and a second-person rule forbids publishing', async () => {
  const workflows = { assignments: { SellableItem: 'DualApprovalWorkflow' } };
  const other = await startEngine({ settings: { withoutPlugins: ['inventory'], workflows } });
  try {
    const { created, warnings } = await importer(other).import('SKU,Name,Stock\na,A,1\nb,B,2', SHOP);
    expect([created, warnings]).toMatchObject([
      2,
      [{ column: 'Stock', text: expect.stringContaining('no inventory') }],
    ]);
    expect(whyNotPublishable(other.ctx)).toEqual({ key: 'workflow.NeverAlone' });
  } finally {
    await other.stop();
  }
});
