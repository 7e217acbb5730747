import { expect, onTestFinished, test } from 'vitest';
import { child, problems } from '../support/api.ts';
import { startEngine } from '../support/engine.ts';
import { op, PAST, verdict } from './shop.ts';

const SOCKS = { lines: [{ itemId: 'TrailAndField|SK3210|', quantity: 6 }] };
const DAYPACK = 'Entity-SellableItem-PK2028';

async function demoWithout(...withoutPlugins) {
  const engine = await startEngine({ demo: true, ...(withoutPlugins.length > 0 && { settings: { withoutPlugins } }) });
  onTestFinished(() => engine.stop());
  const admin = await engine.as('ada', 'Commerce Administrator');
  return { admin, calculate: () => admin.send('POST', '/api/CalculateCart()', SOCKS) };
}

test('a cart has its card’s tier price, and a stock qualification follows a transfer', async () => {
  const { admin, calculate } = await demoWithout();
  const [line] = (await calculate()).body.Lines;
  expect(line.Messages.map(({ Text }) => Text).join()).toMatch(/PriceCard.*Qty=6/);

  const details = { Name: 'Gone', DisplayText: 'a', DisplayCartText: 'a', ValidFrom: PAST };
  const id = (await admin.run('Entity-PromotionBook-TrailAndFieldOffers', 'AddPromotion', details)).Models[0].EntityId;
  await admin.run(id, 'SelectBenefit', [{ Action: 'CartSubtotalAmountOffAction' }, { AmountOff: '1' }]);
  const soldOutIn = (Location) =>
    admin.attempt(id, 'SelectQualification', [
      { Condition: 'IsItemOutOfStockInLocationCondition' },
      { TargetItemId: `${DAYPACK}|PK2028-MO-L`, Location },
    ]);
  expect(problems(await soldOutIn('Wharehouse'))).toEqual(['Location: UnknownLocation']);
  expect((await soldOutIn('warehouse')).ResponseCode).toBe('Ok');

  // An item's stock is that of its variants, each counted once: 1,240 + 86 + 0, once the last 12 have left.
  await admin.run(id, 'SelectQualification', [
    { Condition: 'InventoryItemStockCountInLocationCondition' },
    { TargetItemId: DAYPACK, Location: 'Central warehouse', Operator: op('IntegerEquals'), Count: '1326' },
  ]);

  const outcome = async () => verdict((await calculate()).body, id).Outcome;
  expect(await outcome()).toBe('NotQualified');
  const transfer = { TargetInventorySet: 'Entity-InventorySet-Denver', Quantity: '12' };
  await admin.run(DAYPACK, 'TransferInventory', transfer, { itemId: 'Entity-InventorySet-Warehouse|PK2028-MO-L' });
  expect(await outcome()).toBe('Applied');

  const cart = (await admin.run('', 'AddSavedCart', { DisplayName: 'Many' })).Models[0].EntityId;
  await admin.run(cart, 'AddSavedCartLine', { ItemId: `${DAYPACK}|PK2028-SL-L`, Quantity: '87' });
  expect(JSON.stringify(child(await admin.view(cart), 'CartLines').Policies)).toContain(
    '87 in the cart, but 86 in stock',
  );
});

test.each(['inventory', 'pricing', 'promotions'])('the demo works without %s', async (plugin) => {
  const { admin, calculate } = await demoWithout(plugin);
  const panels = (await admin.view(DAYPACK)).ChildViews.map(({ Name }) => Name);
  expect(panels.includes('SellPrice')).toBe(plugin !== 'pricing');
  expect(panels.includes('SellableItemInventorySets')).toBe(plugin !== 'inventory');
  expect((await calculate()).status).toBe(plugin === 'promotions' ? 404 : 200);
});
