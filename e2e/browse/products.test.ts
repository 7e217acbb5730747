import Big from 'big.js';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { catchUpPlugins } from '../../src/engine/core/catch-up.ts';
import { sortableAmount } from '../../src/engine/plugins/browse/marks.ts';
import { column, fill, policy, problems, translations } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();
const ids = {};

const filter = async (values, api = scene.editor) =>
  api.submit({ ...fill(await api.view('', 'ProductList'), values), ChildViews: [] });
const table = async (...request) => (await filter(...request)).Models[0].ChildViews[0];
const found = async (...request) => column(await table(...request), 'ProductId');
const price = (id, ListPrice) => scene.editor.run(id, 'AddSellableItemListPrice', { Currency: 'USD', ListPrice });
const failing = async (id) =>
  (await scene.editor.view(id, 'ReadyToSell')).ChildViews.filter((check) => !policy(check, 'CheckPolicy').IsMet);

beforeAll(async () => {
  ids.spades = await scene.category('Spades', TOOLS);
  ids.axe = await scene.item('axe', { Brand: 'Oak' });
  ids.hoe = await scene.item('hoe', { Brand: 'Ash' }, CATALOG);
  ids.spade = await scene.item('spade', { Brand: 'Oak' }, ids.spades);
  await price(ids.axe, '100');
  await price(ids.spade, '9.5');
  await scene.admin.publish(ids.axe);
  await scene.editor.run(ids.axe, 'EditSellableItem', { Brand: 'Elm' });
  await scene.editor.promote(ids.hoe, 'AwaitingApproval');
});

test.each([
  [{}, ['axe', 'hoe', 'spade']],
  [{ Category: TOOLS }, ['axe', 'spade']],
  [{ Category: TOOLS, Term: 'spa' }, ['spade']],
  [{ Brand: 'Oak' }, ['spade']],
  [{ State: 'Waiting' }, ['hoe']],
  [{ State: 'Draft' }, ['axe', 'spade']],
  [{ PriceFrom: '9.50', PriceTo: '99.99' }, ['spade']],
  [{ PriceFrom: '9.51' }, ['axe']],
  [{ Readiness: 'Price' }, ['hoe']],
])('the filter %j finds %j', async (values, expected) => expect(await found(values)).toEqual(expected));

test('Shops filters by live values, and bad values are refused at their field', async () => {
  expect(await found({ Brand: 'Oak' }, scene.shops)).toEqual(['axe']);
  expect(await found({ Brand: 'Elm' }, scene.shops)).toEqual([]);
  expect(problems(await filter({ Category: ids.axe }))).toEqual(['Category: UnknownCategory']);
  expect(problems(await filter({ Readiness: 'Soon' }))).toEqual(['Readiness: InvalidOrMissingPropertyValue']);
});

test('sorting and paging keep the filters, and items without a price come last', async () => {
  const sorted = async (values, OrderBy, skip = 0) =>
    column(await scene.editor.turnPage(fill(await table(values), { OrderBy }), skip, 5), 'ProductId');
  expect(await sorted({}, 'ListPrice asc')).toEqual(['spade', 'axe', 'hoe']);
  expect(await sorted({}, 'ListPrice desc')).toEqual(['axe', 'spade', 'hoe']);
  expect(await sorted({}, 'DateUpdated desc')).toEqual(['hoe', 'axe', 'spade']);
  expect(await sorted({ Category: TOOLS }, 'ProductId desc', 1)).toEqual(['axe']);
  const pricer = await scene.engine.as('pia', 'Pricer');
  expect(problems(await pricer.submit(await table({})))).toEqual(['RoleNeeded']);
});

test.each(['en', 'de-DE', 'fr-FR', 'ja-JP'])('the list and the checks have their words in %s', async (Language) => {
  const api = scene.editor.with({ Language });
  const views = [await api.view('', 'ProductsDashboard'), await api.view(ids.hoe, 'ReadyToSell')];
  expect(JSON.stringify(views)).not.toMatch(/\{\{|browse\./);
});

test('each failing check has a fix, and panel and list follow categories, links and stock', async () => {
  const { editor, admin } = scene;
  const [category, image, translated] = await failing(ids.spade);
  expect(policy(category, 'LinkPolicy').Href).toContain(ids.spades);
  expect([image, translated].map((check) => policy(check, 'FixPolicy').Action.Name)).toEqual([
    'AddSellableItemImage',
    'LocalizeProperty',
  ]);
  await editor.submit({ ...(await editor.form(ids.spade, 'AddSellableItemImage')), ItemId: await scene.image('a') });
  const texts = translations({ 'de-DE': 'Spaten', 'fr-FR': 'Bêche', 'ja-JP': '鋤' });
  await editor.run(ids.spade, 'LocalizeProperty', [{ LocalizableProperty: 'DisplayName' }, texts], {
    viewName: 'Details',
  });
  expect(await found({ Readiness: 'Ready' })).toEqual([]);
  for (const id of [ids.spades, TOOLS, CATALOG]) await admin.publish(id);
  expect([await found({ Readiness: 'Ready' }), await failing(ids.spade)]).toEqual([['spade'], []]);

  const set = await scene.create('', 'AddInventorySet', { Name: 'Shed', DisplayName: 'Shed' });
  await editor.run(set, 'AssociateSellableItemToInventorySet', { SellableItem: ids.spade, Quantity: '2' });
  expect(await found({ Stock: 'InStock' })).toEqual([]);
  await scene.engine.store.relationships.add({ type: 'InventorySetToCatalog', sourceId: set, targetId: CATALOG });
  expect(await found({ Stock: 'InStock' })).toEqual(['spade']);
  await editor.run(set, 'EditSellableItemInventory', { Quantity: '0' }, { itemId: ids.spade });
  expect(await found({ Stock: 'SoldOut' })).toEqual(['spade']);
  expect(policy((await failing(ids.spade))[0], 'LinkPolicy').Href).toContain('InventoryInformation');

  await editor.run(ids.spade, 'DisassociateParent', {}, { itemId: ids.spades });
  expect(await found({ Readiness: 'Category' })).toContain('spade');
});

test('items from before the index get their marks at start-up, once other plugins have had the store', async () => {
  await scene.engine.store.marks.replace([ids.axe], []);
  await catchUpPlugins(scene.engine.ctx);
  expect(await found({ Brand: 'Elm' })).toEqual([]);
  await scene.engine.store.receipts.put('core', ['writePath'], 'Core.Store');
  await catchUpPlugins(scene.engine.ctx);
  expect([await found({ Brand: 'Elm' }), await found({ Brand: 'Oak' }, scene.shops)]).toEqual([['axe'], ['axe']]);
});

test('the status filter tells scheduled and rejected from waiting and draft', async () => {
  await scene.admin.run(ids.hoe, 'PromoteToNextState', { Command: 'Approved', GoLiveAt: '2999-01-01T00:00:00Z' });
  await scene.editor.promote(ids.spade, 'AwaitingApproval');
  await scene.admin.run(ids.spade, 'PromoteToNextState', { Command: 'Draft', Comment: 'No' });
  const states = await Promise.all(['Draft', 'Rejected', 'Waiting', 'Scheduled'].map((State) => found({ State })));
  expect(states).toEqual([['axe'], ['spade'], [], ['hoe']]);
});

test('an unpublished category higher up fails the check, and the fix leads to it', async () => {
  const fork = await scene.item('fork', {}, ids.spades);
  expect(await found({ Readiness: 'Category' })).not.toContain('fork');
  await scene.admin.run(TOOLS, 'Unpublish', {});
  expect(await found({ Readiness: 'Category' })).toContain('fork');
  const [check] = await failing(fork);
  expect([check.DisplayName, policy(check, 'LinkPolicy').Href]).toEqual([
    '“Tools” is not published',
    expect.stringContaining(TOOLS),
  ]);
});

test('amounts sort as text the way they do as numbers', () => {
  const amount = fc
    .tuple(fc.bigInt(0n, 10n ** 20n), fc.nat(22))
    .map(([digits, places]) => new Big(`${digits}e-${places}`));
  const agrees = fc.property(amount, amount, (left, right) => {
    const [a, b] = [left, right].map((it) => sortableAmount(it.toFixed()));
    expect(Number(a > b) - Number(a < b)).toBe(left.cmp(right));
  });
  fc.assert(agrees, { seed: 5 });
});
