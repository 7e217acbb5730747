import { expect, test } from '../../src/testing/index.ts';

const DAYPACK = 'Entity-SellableItem-PK2028';
const WAREHOUSE = 'Entity-InventorySet-Warehouse';

test('stock is edited and transferred on a live item, which stays live', async ({ app }) => {
  await app.open({ entityId: DAYPACK, entityVersion: 2 });
  const status = await app.status.innerText();
  const stock = app.view('SellableItemInventorySets');
  const row = stock.row(`${WAREHOUSE}|PK2028-SL-L`);
  await (await row.start('EditSellableItemInventory')).save({ Quantity: '90' });
  await expect(app.view('SellableItemVariants').row('PK2028-SL-L').cell('InStock')).toHaveText('90');

  const form = await row.start('TransferInventory');
  await form.submit({ TargetInventorySet: 'Entity-InventorySet-Denver', Quantity: '91' });
  await expect(form.error('Quantity')).toHaveText('That is more than the 90 in stock here.');
  await form.save({ Quantity: '90' });
  await expect(row.cell('Status')).toHaveText('Sold out');
  await expect(app.status).toHaveText(status);
  expect(status).toBe('Live');
});

test('a new set is stocked from its search and its picker, and deleted', async ({ app }) => {
  await app.open('InventoryDashboard');
  await (await app.view('InventorySets').start('AddInventorySet')).save({ Name: 'PopUp', DisplayName: 'Pop-up store' });
  await expect(app.title).toHaveText('Pop-up store');
  const stock = app.view('InventorySetSellableItems');
  await (
    await stock.start('AssociateSellableItemToInventorySet')
  ).save({
    SellableItem: { search: 'PK2028', pick: `${DAYPACK}|PK2028-MO-S` },
    Quantity: '3',
    InvoiceUnitPrice: '41.50',
  });

  const hit = (await app.search('PK2028-SL-S')).row(0);
  await (await hit.start('EditOrCreateSellableItemInventory')).save({ Quantity: '0', Backorderable: true });
  await expect(hit.cell('Status')).toHaveText('Backorder');
  await expect(stock.rows).toHaveCount(2);

  const question = await app.heading.start('RemoveInventorySet');
  await expect(question.root).toContainText('also deletes its 2 stock records');
  await question.save();
  await expect(app.title).toHaveText('Inventory');
  await expect(app.view('InventorySets').rows).toHaveCount(3);
});
