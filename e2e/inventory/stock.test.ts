import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { createEntity, newEntity } from '../../src/engine/core/index.ts';
import { stockOf, variantsOf } from '../../src/engine/plugins/catalog/index.ts';
import { choices, column, fill, problems, property, rowIds, value, values } from '../support/api.ts';
import { sharedScene, TOOLS } from '../support/scene.ts';
import { ADD, EDIT, ITEM_STOCK, stockroom } from './stockroom.ts';

const scene = sharedScene();
const { set, add, item, stock } = stockroom(scene);
let depot, store;

beforeAll(async () => {
  [depot, store] = [await set('Depot'), await set('Store')];
  await scene.editor.run(depot, 'AssociateCatalog', { CatalogName: 'Garden' });
});

const transfer = (ItemId, EntityId, TargetInventorySet, Quantity) =>
  scene.editor.submit({
    Action: 'TransferInventory',
    EntityId,
    ItemId,
    Properties: Object.entries({ TargetInventorySet, Quantity }).map(([Name, Value]) => ({ Name, Value })),
  });

test('stock of a live variant changes from its page at once, with no new version', async () => {
  const boot = await item('boot', '41', '42');
  const before = await scene.engine.store.entities.heads(boot);
  await scene.editor.run(boot, ADD, { InventorySet: depot, Quantity: '5' }, { itemId: '41' });
  await scene.editor.run(boot, ADD, { InventorySet: depot, VariationId: '42', Quantity: '1' });
  const table = await scene.editor.view(boot, ITEM_STOCK, { itemId: '41' });
  expect(rowIds(table)).toEqual([`${depot}|41`]);
  await scene.editor.run(boot, EDIT, { Quantity: '8' }, { itemId: `${depot}|41` });
  expect(await stock(boot, scene.shops)).toEqual({ [`${depot}|41`]: 8, [`${depot}|42`]: 1 });
  expect(await scene.engine.store.entities.heads(boot)).toEqual(before);
});

test('an edit is refused after a change to its own record, and only then', async () => {
  const [saw, axe] = [await item('saw'), await item('axe')];
  for (const id of [saw, axe]) await add(depot, id, 5);
  const [sawForm, axeForm] = await Promise.all([saw, axe].map((itemId) => scene.editor.form(depot, EDIT, { itemId })));
  await transfer(saw, depot, store, 2);
  expect(problems(await scene.editor.submit(fill(sawForm, { Quantity: '6' })))).toEqual([
    'OptimisticConcurrencyFailure',
  ]);
  expect(problems(await scene.editor.submit(fill(axeForm, { Quantity: '6' })))).toEqual([]);
});

test('order terms that a script leaves out are cleared, and the invoice price is exact', async () => {
  const seed = await item('seed');
  const terms = { Preorderable: 'true', PreorderAvailabilityDate: '2031-03-01T00:00:00Z', PreorderLimit: '50' };
  await add(depot, seed, 0, { ...terms, InvoiceUnitPrice: '0.10', InvoiceUnitPriceCurrency: 'EUR' });
  const open = () => scene.editor.form(depot, EDIT, { itemId: seed });
  const form = await open();
  expect(values(form)).toMatchObject({ ...terms, PreorderAvailabilityDate: expect.stringMatching(/^2031-03-01/) });
  expect(column(await scene.editor.view(seed, ITEM_STOCK), 'Status')).toEqual(['Preorder']);
  expect(problems(await scene.editor.submit(fill(form, { InvoiceUnitPriceCurrency: 'JPY' })))).toEqual([
    'InvoiceUnitPrice: InvalidOrMissingPropertyValue',
  ]);

  await scene.editor.submit({ ...form, Properties: [property(form, 'Version'), { Name: 'Quantity', Value: '3' }] });
  expect(values(await open())).toMatchObject({
    Quantity: '3',
    Preorderable: 'false',
    PreorderAvailabilityDate: '',
    PreorderLimit: '0',
  });
  expect(value(await open(), 'InvoiceUnitPrice')).toMatch(/"EUR".*0\.10/);
});

test('bad stock is refused at its field', async () => {
  const [nail, twin] = [await item('nail', '1'), await item('nail-1')];
  await add(depot, `${nail}|1`, 1);
  const attempt = async (SellableItem, Quantity) =>
    problems(await scene.editor.attempt(depot, ADD, { SellableItem, Quantity }));
  expect(await attempt(`${nail}|1`, '1')).toEqual(['SellableItem: InventoryExists']);
  expect(await attempt(twin, '1')).toEqual(['SellableItem: InventoryIdTaken']);
  expect(await attempt(`${nail}|2`, '1')).toEqual(['SellableItem: PartNotFound']);
  expect(await attempt(TOOLS, '1')).toEqual(['SellableItem: EntityNotFound']);
  for (const quantity of ['-1', '1.5', '', '2147483648'])
    expect(await attempt(nail, quantity)).toEqual(['Quantity: InvalidOrMissingPropertyValue']);
  expect(await stock(twin)).toEqual({});
});

test('the older action names work, with a bar after an item that has no variant', async () => {
  const peg = await item('peg');
  await scene.editor.run(store, 'AssociateSellableItem', { SellableItem: `${peg}|`, Quantity: '2' });
  expect(await stock(peg)).toEqual({ [store]: 2 });
  await scene.editor.submit({ Action: 'DisassociateSellableItem', EntityId: store, ItemId: peg });
  expect(await stock(peg)).toEqual({});
});

test('a transfer that cannot be made changes neither end', async () => {
  const pail = await item('pail');
  await add(depot, pail, 5);
  await add(store, pail, 2 ** 31 - 2);
  expect(
    choices(await scene.editor.form(depot, 'TransferInventory', { itemId: pail }), 'TargetInventorySet'),
  ).not.toContain(depot);
  for (const [target, quantity, field] of [
    [store, 6, 'Quantity'],
    [store, 0, 'Quantity'],
    [store, 2, 'Quantity'],
    [depot, 1, 'Target'],
    [pail, 1, 'Target'],
  ])
    expect(problems(await transfer(pail, depot, target, quantity))).toEqual([expect.stringMatching(`^${field}`)]);
  expect(await stock(pail)).toEqual({ [depot]: 5, [store]: 2 ** 31 - 2 });
});

test('of 20 transfers at once, exactly those that the stock covers are made', async () => {
  const hose = await item('hose');
  await add(depot, hose, 10);
  const form = fill(await scene.editor.form(depot, 'TransferInventory', { itemId: hose }), {
    TargetInventorySet: store,
    Quantity: '3',
  });
  const results = await Promise.all(Array.from({ length: 20 }, () => scene.editor.submit(form)));
  expect(results.flatMap(problems)).toEqual(Array(17).fill('Quantity: NotEnoughStock'));
  expect(await stock(hose)).toEqual({ [depot]: 1, [store]: 9 });
  await transfer(hose, depot, store, 1);
  expect(problems(await transfer(hose, depot, store, 1))).toEqual(['NothingToTransfer']);
});

test('concurrent transfers in both directions leave what the accepted ones add up to', async () => {
  const twine = await item('twine');
  for (const id of [depot, store]) await add(id, twine, 10);
  const moves = fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 14 })), { minLength: 2, maxLength: 6 });
  const holds = fc.asyncProperty(moves, async (list) => {
    let expected = (await stock(twine))[depot];
    await Promise.all(
      list.map(async ([isOut, quantity]) => {
        const command = await transfer(twine, ...(isOut ? [depot, store] : [store, depot]), quantity);
        if (command.ResponseCode === 'Ok') expected += isOut ? -quantity : quantity;
      }),
    );
    expect(await stock(twine)).toEqual({ [depot]: expected, [store]: 20 - expected });
    expect(Math.min(expected, 20 - expected)).toBeGreaterThanOrEqual(0);
  });
  await fc.assert(holds, { seed: 4, numRuns: 10 });
});

test('“In stock” is the catalog’s set, on every page of a table, for merchandisers', async () => {
  const shelf = await scene.category('Shelf');
  const cane = await scene.item('cane', {}, shelf);
  for (const VariantId of ['a', 'b', 'c']) await scene.editor.run(cane, 'AddSellableItemVariant', { VariantId });
  for (const [id, variant, quantity] of [
    [depot, 'a', 4],
    [depot, 'c', 3],
    [store, 'c', 50],
  ])
    await add(id, `${cane}|${variant}`, quantity);
  const variants = await scene.editor.view(cane, 'SellableItemVariants');
  expect(column(variants, 'InStock')).toEqual(['4', '', '3']);
  expect(column(await scene.editor.turnPage(variants, 2, 5), 'InStock')).toEqual(['3']);
  expect(column(await scene.editor.view(shelf, 'SellableItems'), 'InStock')).toEqual(['7']);
  expect(column(await scene.approver.view(shelf, 'SellableItems'), 'InStock')).toEqual([undefined]);
});

test('stock follows its item: hidden in Shops until live, and gone with the variant or the item', async () => {
  const [shed, lamp] = [await set('Shed'), await scene.item('lamp')];
  for (const VariantId of ['red', 'blue']) {
    await scene.editor.run(lamp, 'AddSellableItemVariant', { VariantId });
    await add(shed, `${lamp}|${VariantId}`, 1);
  }
  expect(await stock(shed, scene.shops)).toEqual({});
  await scene.admin.publish(lamp);
  await scene.editor.run(lamp, 'DeleteSellableItemVariant', {}, { itemId: 'red' });
  expect(await stock(shed, scene.shops)).toEqual({ [`${lamp}|red`]: 1, [`${lamp}|blue`]: 1 });
  await scene.admin.publish(lamp);
  expect(await stock(shed)).toEqual({ [`${lamp}|blue`]: 1 });
  await scene.editor.run(lamp, 'DeleteThisSellableItem');
  expect(await stock(shed)).toEqual({});
  expect(await scene.engine.store.entities.heads('Entity-InventoryInformation-Shed-lamp-blue')).toEqual([]);
});

test('other plugins are told the stock in each set', async () => {
  const { ctx } = scene.engine;
  const id = await item('fork', 'x', 'y', 'z');
  const fork = await ctx.store.entities.find(id, 'live');
  const [x, , z] = variantsOf(fork);
  const ask = (variant, asked = fork) => stockOf(ctx, { catalogName: 'Garden', item: asked, variant });
  expect(await ask(x)).toBeUndefined();
  await add(depot, `${id}|x`, 0, { Backorderable: 'true' });
  await add(depot, `${id}|y`, 2);
  await add(store, `${id}|x`, 6);
  expect(await ask(x)).toEqual([
    { location: 'Depot', isCatalogs: true, quantity: 0, isPreorderable: false, isBackorderable: true },
    { location: 'Store', isCatalogs: false, quantity: 6, isPreorderable: false, isBackorderable: false },
  ]);
  expect((await ask()).map(({ quantity }) => quantity)).toEqual([2, 6]);
  expect(await ask(z)).toEqual([]);
  expect(await ask(x, { ...fork, Policies: [{ Type: 'AvailabilityAlwaysPolicy' }] })).toBeUndefined();
});

test('with more than 100 sets, the target of a transfer is searched for', async () => {
  const { ctx } = scene.engine;
  for (let number = 0; number < 100; number++)
    await createEntity(ctx, newEntity(ctx, 'InventorySet', `Branch${number}`));
  const tap = await item('tap');
  await add(depot, tap, 2);
  expect(
    property(await scene.editor.form(depot, 'TransferInventory', { itemId: tap }), 'TargetInventorySet').UiType,
  ).toBe('Autocomplete');
  const [branch] = rowIds(await scene.editor.search('Branch99', { scope: 'InventorySetsScope' }));
  expect(problems(await transfer(tap, depot, depot, 1))).toEqual(['TargetInventorySet: SameInventorySet']);
  await transfer(tap, depot, branch, 1);
  expect(await stock(tap)).toEqual({ [depot]: 1, [branch]: 1 });
});
