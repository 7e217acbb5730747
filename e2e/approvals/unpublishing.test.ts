import { expect, test } from 'vitest';
import { ADD } from '../inventory/stockroom.ts';
import { column } from '../support/api.ts';
import { CATALOG, sharedScene, TOOLS } from '../support/scene.ts';

const scene = sharedScene();

test('an unpublished item leaves the product list, the storefront and the stock of Shops, until it is approved again', async () => {
  const { admin, shops } = scene;
  for (const id of [CATALOG, TOOLS]) await admin.publish(id);
  const item = await scene.liveItem('rake');
  const set = await scene.create('', 'AddInventorySet', { Name: 'Shed', DisplayName: 'Shed' });
  await admin.run(set, ADD, { SellableItem: item, Quantity: '4' });

  const seenByShoppers = async () => ({
    listed: column((await shops.view('', 'ProductList')).ChildViews[0], 'ProductId'),
    storefront: (await shops.send('GET', '/storefront/product?path=/garden/tools/rake')).status,
    stockRows: (await shops.view(set, 'InventorySetSellableItems')).ChildViews.length,
  });
  const onSale = { listed: ['rake'], storefront: 200, stockRows: 1 };
  expect(await seenByShoppers()).toEqual(onSale);

  await admin.run(item, 'Unpublish');
  expect(await seenByShoppers()).toEqual({ listed: [], storefront: 404, stockRows: 0 });

  await admin.publish(item);
  expect(await seenByShoppers()).toEqual(onSale);
});
