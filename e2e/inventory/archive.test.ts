import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stockOf } from '../../src/engine/plugins/catalog/index.ts';
import { child, column, rowIds } from '../support/api.ts';
import { skipsBulk } from '../support/databases.ts';
import { HABITAT_ZIP } from '../support/engine.ts';
import {
  components,
  core,
  CUP,
  entity,
  exact,
  freshEngine,
  link,
  part,
  plugin,
  POT,
  recordsIn,
  SHOP,
  shop,
} from '../transfer/archives.ts';
import { EDIT, ITEM_STOCK } from './stockroom.ts';

const HABITAT_INVENTORY = HABITAT_ZIP.replace('.zip', '_Inventory.zip');
const DEPOT = 'Entity-InventorySet-Depot';
const INVENTORY = { kind: 'inventory' };

const inventory = (type, id, fields) => entity(type, id, { $type: plugin(type, 'Inventory'), ...fields });
const to = (EntityTarget, rest) => ({ $type: core('EntityReference'), EntityTarget, ...rest });
const record = (name, Quantity, fields) =>
  inventory('InventoryInformation', `Depot-${name}`, {
    InventorySet: to(DEPOT),
    SellableItem: to(`Entity-SellableItem-${name}`),
    Quantity,
    ...fields,
  });
const depot = (records = [record('pot', 5), record('cup', 0)]) => ({
  'InventoryInformation.1.json': records,
  'InventorySet.1.json': [inventory('InventorySet', 'Depot')],
  'Relationships/Relationships.1.json': [link('InventorySetToCatalog', DEPOT, SHOP)],
});

async function withShop(changes, options) {
  const engine = await freshEngine(options);
  await engine.import(shop(changes));
  return { ...engine, api: await engine.as('mia', 'Merchandiser') };
}

test('an inventory archive is recognised, rehearsed, imported and updated', async () => {
  const engine = await withShop();
  const rehearsal = await engine.import(depot(), { dryRun: true });
  expect(rehearsal).toMatchObject({
    counts: { inventoryRecords: 2, items: 0 },
    created: 3,
    linksAdded: 1,
    errors: [],
    warnings: [],
  });
  expect(await engine.find(DEPOT)).toBeUndefined();
  expect(await engine.import(depot())).toEqual(rehearsal);
  expect(await engine.import(depot([record('pot', 9), record('cup', 0)]))).toMatchObject({ updated: 1, unchanged: 2 });
  expect(column(await engine.api.view('Entity-Category-Shop-Tea', 'SellableItems'), 'InStock')).toEqual(['9', '0']);
});

test('before its catalog it is refused; single unknown items are skipped', async () => {
  const engine = await freshEngine();
  expect(await engine.import(depot())).toMatchObject({
    counts: { inventoryRecords: 2 },
    errors: [expect.stringContaining('Import their catalog archive first')],
  });
  await expect(engine.export(INVENTORY)).rejects.toThrow('NoInventory');
  await engine.import(shop());
  const records = [record('pot', 1), record('jug', 1), record('cup', 1, { VariationId: 'blue' })];
  expect(await engine.import(depot(records))).toMatchObject({
    created: 2,
    warnings: [expect.stringContaining('(2): Depot-jug, Depot-cup-blue')],
  });
});

test.each([
  [record('cup', -1), /record 2 .*Quantity is not a whole number/],
  [record('cup', 1, { SellableItem: undefined }), /SellableItem.EntityTarget is missing/],
  [record('cup', 1, { InventorySet: to(SHOP) }), /InventorySet.EntityTarget names an entity of another type/],
  [record('pot', 2), /occurs twice/],
])('a broken archive changes nothing (%#)', async (broken, message) => {
  const engine = await withShop();
  expect((await engine.import(depot([record('pot', 1), broken]))).errors).toEqual([expect.stringMatching(message)]);
  expect(await engine.find(DEPOT)).toBeUndefined();
});

test('what Endcap does not know survives an edit and a round trip, and so do translations', async () => {
  const engine = await withShop();
  const shelf = { $type: 'Acme.ShelfComponent, Acme', Id: 's', Load: exact('12.500000000000000001') };
  const preorder = {
    $type: plugin('PreorderableComponent', 'Inventory'),
    Id: 'p',
    Preorderable: true,
    PreorderedQuantity: 4,
    Note: 'x',
  };
  const SellableItem = to(POT, { EntityTargetUniqueId: 'pot-v1' });
  await engine.import(depot([record('pot', 5, { SellableItem, Aisle: 'B', Components: components(shelf, preorder) })]));
  await engine.api.run(DEPOT, EDIT, { Quantity: '6', PreorderLimit: '9' }, { itemId: POT });
  await engine.api.with({ Language: 'de-DE' }).run(DEPOT, 'EditInventorySet', { DisplayName: 'Lager' });

  const bytes = await engine.export(INVENTORY);
  const [exported] = recordsIn(bytes, 'InventoryInformation');
  expect(exported).toMatchObject({ SellableItem, Aisle: 'B', Quantity: exact('6') });
  expect(part(exported.Components, 'ShelfComponent')).toEqual(shelf);
  expect(part(exported.Components, 'PreorderableComponent')).toMatchObject({
    Note: 'x',
    PreorderedQuantity: exact('4'),
    PreorderLimit: exact('9'),
  });
  expect(await engine.import(bytes)).toMatchObject({ created: 0, updated: 0, unchanged: 2, warnings: [] });
  const other = await withShop();
  await other.import(bytes);
  expect((await other.api.with({ Language: 'de-DE' }).view(DEPOT)).DisplayName).toBe('Lager');
  expect(rowIds(await other.api.view(DEPOT, 'InventorySetCatalogs'))).toEqual(['Shop']);
});

test('a catalog is exported with its assignments of today, and that export changes nothing', async () => {
  const original = {
    'Catalog.1.json': [entity('Catalog', 'Shop', { DefaultInventorySetName: 'Depot', PriceBookName: 'Elsewhere' })],
  };
  const engine = await withShop(original);
  await engine.import(depot());
  async function exportedCatalog() {
    const bytes = await engine.export();
    for (const archive of [bytes, shop(original)])
      expect(await engine.import(archive)).toMatchObject({ updated: 0, errors: [] });
    return recordsIn(bytes, 'Catalog')[0];
  }
  await engine.api.run(DEPOT, 'DisassociateCatalog', {}, { itemId: 'Shop' });
  expect(await exportedCatalog()).toMatchObject({ DefaultInventorySetName: '', PriceBookName: 'Elsewhere' });

  await engine.api.run('', 'AddInventorySet', { Name: 'New', DisplayName: 'New' });
  await engine.api.run('Entity-InventorySet-New', 'AssociateCatalog', { CatalogName: 'Shop' });
  for (const type of ['PriceBook', 'PromotionBook'])
    await engine.store.relationships.add({
      type: `${type}ToCatalog`,
      sourceId: `Entity-${type}-My${type}`,
      targetId: SHOP,
    });
  expect(await exportedCatalog()).toMatchObject({
    DefaultInventorySetName: 'New',
    PriceBookName: 'MyPriceBook',
    PromotionBookName: 'MyPromotionBook',
  });
  expect((await engine.import(depot())).warnings).toEqual([expect.stringContaining('Shop → New')]);
  expect(
    recordsIn(await engine.export({ ...INVENTORY, catalog: 'Shop' }), 'InventorySet').map(({ Name }) => Name),
  ).toEqual(['New']);
});

test('without the plugin, the catalog works and its archive is refused by name', async () => {
  const engine = await withShop({}, { settings: { withoutPlugins: ['inventory'] } });
  expect((await engine.import(depot())).errors).toEqual([expect.stringContaining('needs the plugin “inventory”')]);
  await expect(engine.export(INVENTORY)).rejects.toThrow('PluginLeftOut');
  expect(child(await engine.api.view(CUP), ITEM_STOCK)).toBeUndefined();
  expect(await stockOf(engine.ctx, { catalogName: 'Shop', item: await engine.find(CUP) })).toBeUndefined();
});

test.skipIf(!existsSync(HABITAT_INVENTORY) || skipsBulk)(
  'Habitat’s inventory comes in whole, and goes out with every value',
  async () => {
    const engine = await freshEngine();
    await engine.import(readFileSync(HABITAT_ZIP));
    const original = readFileSync(HABITAT_INVENTORY);
    expect(await engine.import(original)).toMatchObject({
      counts: { inventoryRecords: 3232 },
      created: 3235,
      errors: [],
      warnings: [],
    });
    const api = await engine.as('mia', 'Merchandiser');
    expect(column(await api.view('', 'InventorySets'), 'Records')).toEqual(['1099', '1034', '1099']);
    const stock = await api.view('Entity-SellableItem-6042134', ITEM_STOCK, { itemId: '56042134' });
    expect(column(stock, 'Quantity')[column(stock, 'InventorySet').indexOf('Habitat_Inventory')]).toBe('10000');

    const exported = await engine.export(INVENTORY);
    for (const kind of ['InventorySet', 'InventoryInformation']) {
      const byId = new Map(recordsIn(exported, kind, JSON.parse).map((it) => [it.Id, it]));
      for (const it of recordsIn(original, kind, JSON.parse)) expect(byId.get(it.Id)).toMatchObject(it);
    }
    expect(await engine.import(exported)).toMatchObject({ created: 0, updated: 0, unchanged: 3235, linksAdded: 0 });
  },
);
