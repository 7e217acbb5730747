import { expect, onTestFinished, test } from 'vitest';
import { action, child, column, fill, notices, policy, problems, property, rowIds, value } from '../support/api.ts';
import { skipsBulk } from '../support/databases.ts';
import { startEngine } from '../support/engine.ts';
import { sharedScene } from '../support/scene.ts';
import { ADD, EDIT, ITEM_STOCK, STOCK, stockroom } from './stockroom.ts';

const scene = sharedScene();
const { set, add, item, stock } = stockroom(scene);
const exists = async (id) => (await scene.editor.request(id)).status === 200;

test('a set is added, listed and edited in place', async () => {
  const id = await set('Main');
  expect(rowIds(await scene.shops.view('', 'InventorySets'))).toContain(id);
  const page = await scene.editor.view(id);
  expect(page.ChildViews.map(({ Name }) => Name)).toEqual(
    expect.arrayContaining(['Summary', 'Details', 'Search', 'InventorySetCatalogs', STOCK]),
  );
  expect(property(await scene.editor.form(id, 'EditInventorySet'), 'Name')).toMatchObject({
    IsHidden: true,
    IsReadOnly: true,
  });
  await scene.editor.run(id, 'EditInventorySet', { DisplayName: 'Main depot' });
  expect(await scene.shops.view(id)).toMatchObject({ DisplayName: 'Main depot', EntityVersion: 1 });
});

test.each([
  ['a-b', 'AlphanumericOnly_NameValidationError'],
  ['x'.repeat(51), 'InvalidOrMissingPropertyValue'],
  ['Taken', 'EntityExists'],
])('the name %s is refused', async (Name, term) => {
  await scene.editor.attempt('', 'AddInventorySet', { Name: 'Taken', DisplayName: 'x' });
  expect(problems(await scene.editor.attempt('', 'AddInventorySet', { Name, DisplayName: 'x' }))).toEqual([
    `Name: ${term}`,
  ]);
});

test('a catalog has one set, which cannot be deleted while it does', async () => {
  const [first, second] = [await set('First'), await set('Second')];
  await scene.catalog('Outlet');
  await scene.editor.run(first, 'AssociateCatalog', { CatalogName: 'Outlet' });
  expect(rowIds(await scene.editor.view(first, 'InventorySetCatalogs'))).toEqual(['Outlet']);
  expect(problems(await scene.editor.attempt(second, 'AssociateCatalog', { CatalogName: 'Outlet' }))).toEqual([
    'CatalogName: CatalogAlreadyAssociated',
  ]);
  for (const Action of ['ValidateInventorySetCanBeRemoved', 'RemoveInventorySet'])
    expect(problems(await scene.editor.submit({ Action, ItemId: first }))).toEqual(['InventorySetHasCatalogs']);
  expect(action(await scene.editor.view(first, 'Summary'), 'RemoveInventorySet').IsEnabled).toBe(false);

  await scene.editor.run(first, 'DisassociateCatalog', {}, { itemId: 'Outlet' });
  await scene.editor.run('', 'ValidateInventorySetCanBeRemoved', {}, { itemId: first });
  expect(await exists(first)).toBe(false);
});

test('a set with stock is deleted only after a second step, with its records', async () => {
  const [id, rake] = [await set('Closing'), await item('rake')];
  await add(id, rake, 3);
  const [form] = (await scene.editor.run('', 'ValidateInventorySetCanBeRemoved', {}, { itemId: id })).Models;
  expect(notices(form)).toContain('Deleting this set also deletes its stock record.');
  expect(await exists(id)).toBe(true);
  expect(problems(await scene.editor.submit(form))).toEqual([]);
  expect([await exists(id), await exists('Entity-InventoryInformation-Closing-rake'), await stock(rake)]).toEqual([
    false,
    false,
    {},
  ]);
  expect(problems(await scene.editor.submit({ Action: 'RemoveInventorySet', ItemId: rake }))).toEqual([
    'EntityNotFound',
  ]);
});

test('a search on a set’s page shows stock, and offers to add what is missing', async () => {
  const [id, glove] = [await set('Searched'), await item('glove', 'glove-S', 'glove-L')];
  await add(id, `${glove}|glove-L`, 7);
  const box = await scene.editor.view(id, 'Search');
  const find = async (Term, rest) => (await scene.editor.submit({ ...fill(box, { Term }), ...rest })).Models[0];
  const hits = await find('glove');
  expect([column(hits, 'Quantity'), column(hits, 'Status')]).toEqual([
    ['', '7'],
    ['Not stocked', 'In stock'],
  ]);
  expect(hits.ChildViews.map((row) => policy(row, 'RowPolicy').HiddenActions.includes(EDIT))).toEqual([true, false]);
  expect(rowIds(await find('GLOVE-l'))).toEqual([`${glove}|glove-L`]);
  expect(rowIds(await find('glove', { Action: 'Search' }))).toEqual([glove]);
  await scene.editor.run(id, 'EditOrCreateSellableItemInventory', { Quantity: '2' }, { itemId: `${glove}|glove-S` });
  expect(column(await find('glove'), 'Quantity')).toEqual(['2', '7']);
});

test('only merchandisers see or change stock, and nobody changes it in Shops', async () => {
  const [id, hoe] = [await set('Guarded'), await item('hoe')];
  await add(id, hoe, 1);
  for (const page of [
    ['', 'InventoryDashboard'],
    ['', 'InventorySets'],
    [id],
    ['Entity-InventoryInformation-Guarded-hoe'],
  ])
    expect((await scene.approver.request(...page)).status).toBe(403);
  expect(child(await scene.approver.view(hoe), ITEM_STOCK)).toBeUndefined();
  expect(problems(await scene.approver.submit(await scene.editor.view(hoe, ITEM_STOCK)))).toEqual([
    'ActionDoesNotApply',
  ]);
  const form = fill(await scene.editor.form(hoe, EDIT, { itemId: id }), { Quantity: '9' });
  expect(problems(await scene.approver.submit(form))).toEqual(['RoleNeeded']);
  expect(problems(await scene.shops.submit(form))).toEqual(['LiveOnlyEnvironment']);
  expect(await stock(id)).toEqual({ [hoe]: 1 });
});

test.each(['en', 'de-DE', 'fr-FR', 'ja-JP'])('pages and forms render in %s', async (Language) => {
  const name = Language.replace('-', '');
  const [id, other, pot] = [await set(name), await set(`${name}2`), await item(`pot${name}`, 'v')];
  const api = scene.editor.with({ Language });
  await add(id, `${pot}|v`, 4);
  const row = { itemId: `${pot}|v` };
  const shown = [
    await api.run(id, 'TransferInventory', { TargetInventorySet: other, Quantity: '1' }, row),
    await api.run(id, EDIT, { Quantity: '0', Backorderable: 'true' }, row),
    ...(await Promise.all(
      [['', 'InventoryDashboard'], [id], [pot], [`Entity-InventoryInformation-${name}-pot${name}-v`]].map((page) =>
        api.view(...page),
      ),
    )),
    ...(await Promise.all([ADD, 'RemoveInventorySet', 'DisassociateSellableItem'].map((it) => api.form(id, it, row)))),
    await api.form(pot, ADD),
  ];
  expect(JSON.stringify(shown)).not.toContain('{{');
});

test.skipIf(skipsBulk)('the demo has a warehouse and two stores, seeded once', async () => {
  const engine = await startEngine({ demo: true });
  onTestFinished(() => engine.stop());
  const api = await engine.as('mia', 'Merchandiser');
  const sets = await api.view('', 'InventorySets');
  expect(column(sets, 'Catalogs')).toEqual(['Trail & Field', '', '']);
  const table = await api.turnPage(await api.view('Entity-InventorySet-Warehouse', STOCK), 0, 400);
  expect(new Set(column(table, 'Status'))).toEqual(new Set(['In stock', 'Sold out', 'Preorder', 'Backorder']));
  expect(Number(value(table, 'Count'))).toBeGreaterThan(1000);

  await api.run('', 'RemoveInventorySet', {}, { itemId: 'Entity-InventorySet-Denver' });
  await engine.ctx.registry.plugins.find(({ name }) => name === 'demo-inventory').start(engine.ctx);
  expect(column(await api.view('', 'InventorySets'), 'Name')).toEqual(['Warehouse', 'Portland']);
});
