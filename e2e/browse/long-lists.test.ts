import { beforeAll, expect, test } from 'vitest';
import { importer } from '../spreadsheets/import-support.ts';
import { child, column, fill, policy, value } from '../support/api.ts';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const SIZE = 1100;
const items = Array.from({ length: SIZE }, (_, index) => ({
  id: `p${1000 + index}`,
  name: `${index % 10 === 3 ? 'Rake' : 'Tool'} ${1000 + ((index * 7) % SIZE)}`,
  price: index % 100 === 0 ? '' : String(1 + ((index * 13) % SIZE)),
}));
const idsBy = (key, list = items) =>
  list.toSorted((left, right) => (key(left) < key(right) ? -1 : 1)).map(({ id }) => id);

const ask = async (view, values) => (await scene.editor.submit({ ...fill(view, values), ChildViews: [] })).Models[0];
const list = async (values) => ask(child(await scene.editor.view('', 'ProductList'), 'Products'), values);
const counts = (view) => [value(view, 'Count'), value(view, 'CountAbove')];

beforeAll(async () => {
  const rows = items.map(({ id, name, price }) => `${id},${name},Like a rake or p1500,${price},Long > All`);
  const file = ['SKU,Name,Description,Price USD,Category', ...rows].join('\n');
  expect((await importer(scene.engine).import(file, { catalog: 'Garden' })).created).toBe(SIZE);
});

test('a long filtered list says "more than" until its last page; a whole list and a script get the count', async () => {
  expect(counts(await list({ Term: 'rake' }))).toEqual([undefined, '1000']);
  expect(counts(await list({ Term: 'rake', Skip: '1050' }))).toEqual([undefined, '1075']);
  for (const Skip of ['1075', '5000']) expect(counts(await list({ Term: 'rake', Skip }))).toEqual(['1100', undefined]);
  expect(counts(await list({}))).toEqual(['1100', undefined]);
  expect(counts(await list({ PriceTo: '10' }))).toEqual(['9', undefined]);
  expect(counts(await scene.editor.search('rake'))).toEqual(['1100', undefined]);
  expect(counts(await scene.editor.with({ 'Endcap-Count': 'rough' }).search('rake'))).toEqual([undefined, '1000']);
  const box = child(await scene.editor.view('', 'MerchandisingDashboard'), 'Search');
  expect(counts(await ask(box, { Term: 'rake' }))).toEqual([undefined, '1000']);
});

const priced = items.filter(({ price }) => price);
const unpriced = idsBy(
  ({ name }) => name,
  items.filter(({ price }) => !price),
);

test.each([
  [{ Term: 'rake' }, idsBy(({ name }) => name)],
  [{ Term: 'ke' }, idsBy(({ name }) => name)],
  [
    { Term: 'tool ke' },
    idsBy(
      ({ name }) => name,
      items.filter(({ name }) => name.startsWith('Tool')),
    ),
  ],
  [{ Term: 'p1500' }, idsBy(({ id, name }) => (id === 'p1500' ? '' : name))],
  [{ Term: 'p1' }, idsBy(({ id, name }) => id[1] + name)],
  [{ Term: 'ra' }, idsBy(({ name }) => name)],
  [{}, idsBy(({ name }) => name)],
  [{ OrderBy: 'ProductId' }, idsBy(({ id }) => id)],
  [{ OrderBy: 'DisplayName desc' }, idsBy(({ name }) => name).reverse()],
  [{ OrderBy: 'ProductId desc', State: 'Draft' }, idsBy(({ id }) => id).reverse()],
  [{ OrderBy: 'ListPrice desc' }, [...idsBy(({ price }) => -price, priced), ...unpriced]],
  [
    { OrderBy: 'ListPrice', PriceFrom: '20' },
    idsBy(
      ({ price }) => +price,
      priced.filter(({ price }) => price >= 20),
    ),
  ],
])('%j has the same order on every page', async (values, expected) => {
  for (const skip of [0, 108, 120, 700, expected.length - 13, expected.length - 3]) {
    const page = await list({ ...values, Skip: String(skip), Top: '5' });
    expect(column(page, 'ProductId')).toEqual(expected.slice(skip, skip + 5));
  }
});

test('a long category is paged from either end, and a wide level of the tree stops counting', async () => {
  const level = (ItemId) => ask({ Name: 'Tree', Action: 'GetCatalogTree', ItemId, Properties: [] }, {});
  const long = async () => (await level('Entity-Catalog-Garden')).ChildViews.find((it) => it.DisplayName === 'Long');
  expect(policy(await long(), 'TreeNodePolicy').Count).toBe(SIZE);
  for (const name of ['A', 'B', 'C', 'D']) await scene.category(name);
  expect(policy(await long(), 'TreeNodePolicy')).toMatchObject({ CountAbove: 1000 });

  const [all] = (await level((await long()).ItemId)).ChildViews;
  expect(policy(all, 'TreeNodePolicy').Count).toBe(SIZE);
  const table = child(await scene.editor.view(all.ItemId), 'SellableItems');
  for (const skip of [0, 600, 1095, 1100]) {
    const expected = items.slice(skip, skip + 10).map(({ id }) => id);
    expect(column(await scene.editor.turnPage(table, skip, 10), 'ProductId')).toEqual(expected);
  }
});
