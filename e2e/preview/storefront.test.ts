import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { slugify } from '../../src/engine/plugins/storefront/index.ts';
import { importArchive } from '../../src/engine/plugins/transfer/index.ts';
import { Api } from '../support/api.ts';
import { HABITAT_ZIP, hasHabitat } from '../support/engine.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';
import { skipsLong } from '../support/long.ts';

const scene = sharedScene({ settings: { storefront: { anonymous: true } } });
const DISPLAY = 'EditSellableItemDisplayProperties';
let stranger;
const ask = (what, path, rest = {}, api = stranger) =>
  api.send('GET', `/storefront/${what}?${new URLSearchParams({ path, ...rest })}`);
const read = async (...question) => (await ask(...question)).body;
const statusOf = async (path) => (await ask('resolve', path)).status;

async function liveCategory(...category) {
  const id = await scene.category(...category);
  await scene.admin.publish(id);
  return id;
}

beforeAll(async () => {
  stranger = new Api(scene.engine.url);
  for (const id of [CATALOG, TOOLS]) await scene.admin.publish(id);
});

test.each([
  ['Łopata', 'lopata'],
  ['مجرفة الحديقة', 'مجرفة-الحديقة'],
  ['Women’s Größe 2 / 3', 'womens-grosse-2-3'],
])('an item called %s is found by the slug %s', async (DisplayName, slug) => {
  const id = await scene.liveItem(`slug${slug.length}`, { DisplayName });
  expect(await read('resolve', `/garden/tools/${slug}`)).toMatchObject({
    ...{ id, name: DisplayName, path: `/garden/tools/${slug}` },
    breadcrumbs: [{ path: '/garden' }, { path: '/garden/tools' }],
  });
});

test('a slug is one segment that resolving leaves as it is', () => {
  const holds = (text) => {
    const slug = slugify(text);
    expect(slug).not.toMatch(/[\s/?#%.]|^-|-$/);
    expect(slug.normalize('NFC').toLowerCase()).toBe(slug);
  };
  fc.assert(fc.property(fc.string({ unit: 'grapheme' }), holds), { seed: 5, numRuns: 300 });
});

test('clashing names get distinct paths, which survive a rename and the other’s deletion', async () => {
  const shelf = await liveCategory('Twins');
  const ids = [
    await scene.liveItem('b', { DisplayName: 'Rake' }, shelf),
    await scene.liveItem('a', { DisplayName: 'Rake' }, shelf),
  ];
  const paths = async () => (await read('children', '/garden/twins')).products.items.map(({ path }) => path);
  const [first, second] = await paths();
  expect([first, second]).toEqual(['/garden/twins/rake', expect.stringMatching(/\/rake-\w{5}$/)]);
  await scene.editor.run(ids[1], 'EditSellableItem', { DisplayName: 'Leaf rake' });
  await scene.admin.publish(ids[1]);
  await scene.editor.run(shelf, 'DeleteSellableItem', {}, { itemId: ids[0] });
  expect(await paths()).toEqual([second]);
  expect((await read('resolve', second)).name).toBe('Leaf rake');
});

test('variants of two items with the same id get distinct codes', async () => {
  const found = [];
  for (const name of ['glove', 'boot']) {
    const id = await scene.item(name);
    await scene.editor.run(id, 'AddSellableItemVariant', { VariantId: 'XL' });
    await scene.admin.publish(id);
    const [{ path }] = (await read('product', `/garden/tools/${name}`)).variants;
    found.push((await read('resolve', path)).name);
  }
  expect(found).toEqual(['glove', 'boot']);
});

test('only what is live and displayed is listed, in full pages', async () => {
  const shelf = await liveCategory('Shelf');
  await scene.item('draft', {}, shelf);
  for (const [name, display] of Object.entries({
    off: { DisplayOnSite: 'false' },
    unlisted: { DisplayInProductList: 'false' },
  })) {
    const id = await scene.item(name, {}, shelf);
    await scene.editor.run(id, DISPLAY, display);
    await scene.admin.publish(id);
  }
  for (const name of ['one', 'two', 'three']) await scene.liveItem(name, {}, shelf);
  await scene.liveItem('buried', {}, await liveCategory('Inner', await scene.category('Secret', shelf)));
  await liveCategory('Open', shelf);

  expect(await read('children', '/garden/shelf', { skip: 1, top: 2 })).toMatchObject({
    products: { count: 3, items: [{ name: 'two' }, { name: 'three' }] },
    categories: { count: 1 },
  });
  const paths = ['unlisted', 'off', 'draft', 'secret/inner/buried', 'inner/buried', 'buried'];
  expect(await Promise.all(paths.map((path) => statusOf(`/garden/shelf/${path}`)))).toEqual([
    200, 404, 404, 404, 404, 404,
  ]);
  expect((await read('menu', '/garden')).items.find(({ id }) => id === shelf).children).toMatchObject([
    { name: 'Open' },
  ]);
});

test('a product has its live name, price and variants, whatever environment is named', async () => {
  const id = await scene.item('hoe');
  await scene.editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice: '19.99' });
  for (const VariantId of ['Hoe-S', 'Hoe-L']) await scene.editor.run(id, 'AddSellableItemVariant', { VariantId });
  await scene.editor.run(id, 'DisableSellableItemVariant', {}, { itemId: 'Hoe-L' });
  await scene.admin.publish(id);
  await scene.editor.run(id, 'EditSellableItem', { DisplayName: 'Not yet' });
  for (const Environment of ['Authoring', 'Nowhere'])
    expect(await read('product', '/v/hoe-s', {}, scene.admin.with({ Environment }))).toMatchObject({
      ...{ name: 'hoe', variantId: 'Hoe-S', variants: [{ path: '/v/hoe-s' }] },
      price: { sell: { Amount: '19.99', CurrencyCode: 'USD' } },
    });
  expect(await statusOf('/v/hoe-l')).toBe(404);
});

test('related products and members are expanded one level, even in a cycle', async () => {
  const [left, right, draft] = [await scene.liveItem('left'), await scene.liveItem('right'), await scene.item('soon')];
  const kit = await scene.bundle('kit');
  await scene.editor.run(kit, 'AssociateSellableItemToBundle', { SellableItem: left });
  await scene.admin.publish(kit);
  for (const [sourceId, targetId] of [
    [left, right],
    [right, left],
    [left, draft],
  ])
    await scene.engine.store.relationships.add({ type: 'RelatedProduct', sourceId, targetId });
  const { related } = await read('product', '/garden/tools/left');
  expect(related).toMatchObject({ RelatedProduct: [{ id: right }] });
  expect(related.RelatedProduct[0]).not.toHaveProperty('related');
  expect((await read('product', '/garden/tools/kit')).members).toMatchObject([{ id: left, quantity: 1 }]);
});

test('a stranger reaches the pictures of shown products, and nothing else', async () => {
  const [id, shown, drafted] = [await scene.item('pot'), await scene.image('shown'), await scene.image('drafted')];
  const add = async (ItemId) =>
    scene.editor.submit({ ...(await scene.editor.form(id, 'AddSellableItemImage')), ItemId });
  await add(shown);
  await scene.admin.publish(id);
  await add(drafted);
  const [{ url }] = (await read('product', '/garden/tools/pot')).pictures;
  const paths = [url, url.replace(shown, drafted), `/media/${shown}`, '/api/GetNavigationView()'];
  const answers = await Promise.all(paths.map((path) => fetch(scene.engine.url + path)));
  expect(answers.map(({ status }) => status)).toEqual([200, 404, 401, 401]);
});

test('a bad question is refused with its cause', async () => {
  expect((await read('children', '/garden', { top: '500' })).Messages[0].Text).toBe(
    '“top” must be a whole number from 1 to 100.',
  );
  expect((await ask('resolve', '')).status).toBe(400);
  expect((await ask('product', '/garden')).status).toBe(404);
});

describe('without the setting', () => {
  const closed = sharedScene();

  test('it needs a user who may see catalogs', async () => {
    const callers = [new Api(closed.engine.url), await closed.engine.as('pat'), closed.editor];
    const answers = await Promise.all(callers.map((api) => api.send('GET', '/storefront/catalogs')));
    expect(answers.map(({ status }) => status)).toEqual([401, 403, 200]);
  });

  test.skipIf(!hasHabitat || skipsLong)('an imported Habitat resolves, with related products', async () => {
    await importArchive(closed.engine.ctx, readFileSync(HABITAT_ZIP), {});
    const get = (what, path) => read(what, path, {}, closed.editor);
    const [catalog] = (await get('catalogs', '')).items;
    const categories = (await get('menu', catalog.path)).items.flatMap(({ children }) => children);
    let product;
    for (const category of categories) {
      for (const { path } of (await get('children', category.path)).products.items) {
        product = await get('product', path);
        if (product.related.RelatedProduct) break;
      }
      if (product?.related.RelatedProduct) break;
    }
    const [other] = product.related.RelatedProduct;
    expect((await get('resolve', other.path)).id).toBe(other.id);
  });
});
