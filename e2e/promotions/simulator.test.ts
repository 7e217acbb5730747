import { expect, test } from 'vitest';
import { child, column, notices, policy, rowIds, value, values } from '../support/api.ts';
import { cartAmount, cartPercent, FUTURE, sharedMall, subtotalFrom } from './shop.ts';

const mall = sharedMall();
const amount = (text) => text && JSON.parse(text).Amount;

async function cartWith(DisplayName, ItemId, Quantity = '1') {
  const id = (await mall.author.run('', 'AddSavedCart', { DisplayName })).Models[0].EntityId;
  await mall.author.run(id, 'AddSavedCartLine', { ItemId, Quantity });
  return id;
}

test('a cart shows its totals, each line’s price and each verdict', async () => {
  const shop = await mall.shop();
  const { author } = shop;
  const item = await shop.item('Tent', '19');
  const draft = await shop.draft('Draft', {
    gives: cartPercent('50'),
    when: { Condition: 'IsCartContactRegisteredCondition' },
  });
  await shop.promotion('Big', { gives: cartAmount('5'), when: subtotalFrom('50') });
  const id = await cartWith('Trial', `Entity-SellableItem-${shop.name}_Tent`);
  await author.run(id, 'AddSavedCartLine', { ItemId: item });
  await author.run(id, 'EditSavedCart', { FulfillmentFee: '4', Coupons: "['NOPE']" });
  await author.run(id, 'EditSavedCartShopper', { IsRegistered: 'true' });

  const page = await author.view(id);
  const [line] = child(page, 'CartLines').ChildViews;
  expect([value(line, 'Quantity'), amount(value(line, 'Total'))]).toEqual(['2', 38]);
  expect(column(child(page, 'CartPrices'), 'PriceReason')[0]).toMatch(/list price/i);
  expect(notices(child(page, 'CartLines'))).toEqual(['There is no coupon “NOPE”.']);
  expect(amount(value(child(page, 'CartTotals'), 'GrandTotal'))).toBe(23);
  expect(column(child(page, 'CartPromotions'), 'Reason')).toEqual([
    'Saves $19.00. It is not approved yet.',
    'Needs $12.00 more.',
  ]);

  await author.run(id, 'EditSavedCart', { WithDrafts: 'false' });
  const verdicts = await author.view(id, 'CartPromotions');
  expect(column(verdicts, 'Outcome')[rowIds(verdicts).indexOf(draft)]).toBe('NotApproved');
  await author.run(id, 'EditSavedCart', { Currency: 'EUR' });
  expect(column(await author.view(id, 'CartLines'), 'SellableItem')).toEqual(['Tent\n“Tent” has no price in EUR.']);
  await author.run(id, 'RemoveSavedCartLine', {}, { itemId: line.ItemId });
  expect(rowIds(await author.view(id, 'CartLines'))).toEqual([]);
  expect((await author.with({ Environment: 'Shops' }).request(id)).status).toBe(404);
});

test('running a saved cart again names the discounts that changed, vanished or are new', async () => {
  const shop = await mall.shop();
  const { author } = shop;
  const stopped = await shop.promotion('Stopped', { gives: cartAmount('20'), Priority: '1' });
  const deleted = await shop.draft('Deleted', { gives: cartAmount('10'), Priority: '2' });
  await shop.promotion('Tenth', { gives: cartPercent('10') });
  const id = await cartWith('Saved', await shop.item('a', '100'));
  await author.run(id, 'SaveCartResult');
  expect(policy(await author.view(id, 'CartChanges'), 'PanelPolicy').EmptyText).toContain('No discount has changed');

  await shop.manager.run(stopped, 'DisablePromotion');
  await author.run(deleted, 'DeletePromotion');
  await shop.promotion('Fresh', { gives: cartAmount('1'), Priority: '200' });
  const changes = await author.view(id, 'CartChanges');
  expect(
    changes.ChildViews.map(values).map((row) => [row.DisplayName, row.Status, amount(row.Then), amount(row.Now)]),
  ).toEqual([
    ['Stopped', 'Vanished', 20, ''],
    ['Deleted', 'Vanished', 10, ''],
    ['Tenth', 'Changed', 7, 10],
    ['Fresh', 'New', '', 1],
  ]);
  expect(column(changes, 'Reason').slice(0, 2)).toEqual([expect.stringContaining('Disabled on'), 'It was deleted.']);
  expect(notices(changes)[0]).toMatch(/was \$63\.00 .* is \$89\.00 now/);
});

test('the approver sees what a promotion does to the saved carts once it runs', async () => {
  const shop = await mall.shop();
  await shop.promotion('Usual', { gives: cartAmount('5') });
  await shop.draft('Unapproved', { gives: cartAmount('50') });
  const cart = await cartWith('Typical', await shop.item('a', '100'));
  const id = await shop.draft('Bold', { gives: cartPercent('30'), IsExclusive: 'true', ValidFrom: FUTURE });
  await shop.author.run(id, 'RequestPromotionApproval');

  const effects = child(await shop.manager.form(id, 'ApprovePromotion'), 'SavedCartEffects');
  const row = values(effects.ChildViews.find(({ ItemId }) => ItemId === cart));
  expect([amount(row.Without), amount(row.With)]).toEqual([95, 70]);
  expect(row.Effect).toBe('Saves $30.00. “Usual” no longer applies.');
  expect(notices(effects)[0]).toContain('calculated for Jan 1, 2201');
});

test('the approver sees a coupon promotion as if its code were entered', async () => {
  const shop = await mall.shop();
  const cart = await cartWith('Codeless', await shop.item('a', '100'));
  const id = await shop.draft('Coded', { gives: cartPercent('30'), coupon: 'UNSEEN' });
  await shop.author.run(id, 'RequestPromotionApproval');

  const effects = child(await shop.manager.form(id, 'ApprovePromotion'), 'SavedCartEffects');
  expect(values(effects.ChildViews.find(({ ItemId }) => ItemId === cart)).Effect).toBe('Saves $30.00.');
  expect(notices(effects)).toEqual(['Each cart is calculated as if it had one of its coupons.']);
});

test.each([
  [[], 'must be a JSON object'],
  [{}, '“lines”'],
  [{ lines: [], coupon: [] }, 'A cart has no field “coupon”.'],
  [{ lines: [{ itemId: 'x', quantity: 0 }] }, 'lines.0.quantity must be at least 1.'],
  [{ lines: [{ itemId: 'x', quantity: 1.5 }] }, 'lines.0.quantity must be a whole number.'],
  [{ lines: [{ itemId: 'x', quantity: 10_000 }] }, 'can be at most 9,999.'],
  [{ lines: Array(201).fill({ itemId: 'x' }) }, 'lines can have at most 200 entries.'],
  [{ lines: [], fulfillmentFee: -1 }, 'fulfillmentFee must be an amount'],
  [{ lines: [], date: 'soon' }, 'date is not a valid date.'],
  [{ lines: [], currency: 'EURO' }, '“EURO” is not a currency code'],
  [{ lines: [{ itemId: 'Garden|nothing|' }] }, 'There is no item or variant “nothing”.'],
])('the route refuses bad input (%#)', async (request, text) => {
  const { status, body } = await mall.author.send('POST', '/api/CalculateCart()', request);
  expect([status, body.Messages[0].Text]).toEqual([400, expect.stringContaining(text)]);
});

test('Shops refuses to calculate with drafts', async () => {
  const shops = mall.author.with({ Environment: 'Shops' });
  expect((await shops.send('POST', '/api/CalculateCart()', { lines: [], withDrafts: true })).status).toBe(403);
});
