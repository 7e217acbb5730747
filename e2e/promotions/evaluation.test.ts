import { describe, expect, test } from 'vitest';
import { problems } from '../support/api.ts';
import {
  amounts,
  AT_LEAST,
  cartAmount,
  cartPercent,
  FUTURE,
  sharedMall,
  subtotalFrom,
  total,
  verdict,
} from './shop.ts';

const mall = sharedMall();
const onLines = (off, Subtotal = '10') => ({
  Action: `CartAnyItemSubtotal${Object.keys(off)[0]}Action`,
  ...{ Operator: AT_LEAST, Subtotal, ...off },
});
const applied = (cart) => cart.Promotions.filter(({ Outcome }) => Outcome === 'Applied').map((it) => it.DisplayName);

describe('the reference figures', () => {
  test('a cart of 69 with the coupons "10 off" then "10%" ends at 53.10', async () => {
    const shop = await mall.shop();
    const item = await shop.item('a', '69');
    const percent = await shop.promotion('Percent', { gives: cartPercent('10'), coupon: 'TENPCT' });
    const amount = await shop.promotion('Amount', { gives: cartAmount('10'), coupon: 'TENOFF' });
    const cart = await shop.calculate([item], { coupons: ['tenoff', 'TENPCT'] });

    expect([amounts(cart), total(cart)]).toEqual([[-10, -5.9], 53.1]);
    expect(cart.Adjustments[0]).toMatchObject({
      ...{ AdjustmentType: 'Discount', AwardingBlock: 'CartSubtotalAmountOffAction' },
      DisplayName: 'Amount in the cart',
    });
    expect(cart.Messages).toEqual(
      [amount, percent].map((id) => ({ Code: 'Promotions', Text: `PromotionApplied: ${id}` })),
    );
  });

  test('a line of 118 ends at 107.10 with "5%" then "5 off", and at 107.35 the other way round', async () => {
    const shop = await mall.shop();
    const item = await shop.item('a', '59');
    const percent = await shop.promotion('Percent', { gives: onLines({ PercentOff: '5' }), coupon: 'P5' });
    await shop.promotion('Amount', { gives: onLines({ AmountOff: '5' }), coupon: 'A5' });
    const cart = await shop.calculate([[item, 2]], { coupons: ['P5', 'A5'] });

    expect([total(cart.Lines[0]), cart.Totals.SubTotal.Amount, cart.Messages]).toEqual([107.1, 107.1, []]);
    expect(cart.Lines[0].Messages).toContainEqual({ Code: 'Promotions', Text: `PromotionApplied: ${percent}` });
    expect(total(await shop.calculate([[item, 2]], { coupons: ['A5', 'P5'] }))).toBe(107.35);
  });

  test('a line of 120 with an older "5 off" and "50%" ends at 57.50', async () => {
    const shop = await mall.shop();
    await shop.promotion('Half', { gives: onLines({ PercentOff: '50' }), ValidFrom: '2002-01-01T00:00:00Z' });
    await shop.promotion('Older', { gives: onLines({ AmountOff: '5' }) });
    expect(total(await shop.calculate([await shop.item('a', '120')]))).toBe(57.5);
  });

  test.each(['benefit', 'qualification'])('a line of 10 gets only −5 when a %s needs 10', async (holder) => {
    const shop = await mall.shop();
    const when = holder === 'benefit' ? [] : { ...subtotalFrom('10'), Condition: 'CartAnyItemSubtotalCondition' };
    await shop.promotion('First', { gives: onLines({ AmountOff: '5' }) });
    const late = await shop.promotion('Second', {
      when,
      gives: onLines({ PercentOff: '5' }, when.Subtotal ? '0' : '10'),
    });
    const cart = await shop.calculate([await shop.item('a', '10')]);

    expect(amounts(cart.Lines[0])).toEqual([-5]);
    expect(verdict(cart, late).Reason).toContain('Needs $5.00 more on one line.');
  });
});

test('lines come before the cart, and each level goes by priority, then automatic ones, then coupons', async () => {
  const shop = await mall.shop();
  await shop.promotion('Coupon', { gives: cartAmount('1'), coupon: 'ORDER1' });
  await shop.promotion('Automatic', { gives: cartAmount('1'), ValidFrom: '2005-01-01T00:00:00Z' });
  await shop.promotion('Urgent', { gives: cartAmount('1'), coupon: 'ORDER2', Priority: '1' });
  await shop.promotion('Line', { gives: onLines({ AmountOff: '1' }), Priority: '900' });
  const cart = await shop.calculate([await shop.item('a', '50')], { coupons: ['ORDER1', 'ORDER2'] });
  expect(applied(cart)).toEqual(['Line', 'Urgent', 'Automatic', 'Coupon']);
});

test('one exclusive applies across both levels, and an automatic one beats any coupon', async () => {
  const shop = await mall.shop();
  const item = await shop.item('a', '50');
  const exclusive = (name, rest) => shop.promotion(name, { gives: cartAmount('1'), IsExclusive: 'true', ...rest });
  const line = await shop.promotion('Line', { gives: onLines({ AmountOff: '1' }) });
  for (const coupon of ['X1', 'X2']) await exclusive(coupon, { coupon });
  await exclusive('X0', { coupon: 'X0', Priority: '1' });
  await exclusive('Newer', { when: subtotalFrom('100'), ValidFrom: '2005-01-01T00:00:00Z' });
  await exclusive('Older', { when: subtotalFrom('100') });
  await exclusive('Stronger', { when: subtotalFrom('150'), ValidFrom: '2009-01-01T00:00:00Z', Priority: '99' });
  const winner = async (quantity, ...coupons) => applied(await shop.calculate([[item, quantity]], { coupons }));

  expect(await winner(1)).toEqual(['Line']);
  expect(await winner(1, 'X2', 'X1')).toEqual(['X2']);
  expect(await winner(1, 'X2', 'X0')).toEqual(['X0']);
  expect(await winner(2, 'X0')).toEqual(['Older']);
  expect(await winner(3)).toEqual(['Stronger']);
  const cart = await shop.calculate([[item, 2]]);
  expect(verdict(cart, line)).toMatchObject({ Outcome: 'Excluded', Reason: 'Lost to exclusive “Older”.' });
  expect(cart.Messages).toContainEqual({ Code: 'Promotions', Text: `PromotionExcluded: ${line}` });
});

test('every promotion that does not apply says why', async () => {
  const [shop, other] = [await mall.shop(), await mall.shop()];
  const [a, b] = [await shop.item('Apple', '38'), await shop.item('Pear', '5')];
  const gives = cartAmount('1');
  const [included, excluded] = [await shop.draft('Included', { gives }), await shop.draft('Excluded', { gives })];
  await shop.addItem(included, 'AddItem', b);
  await shop.addItem(excluded, 'AddItem', a, { Excluded: 'true' });
  const expected = {
    [await shop.promotion('Short', { gives, when: subtotalFrom('50') })]: 'Needs $12.00 more.',
    [await shop.promotion('Later', { gives, ValidFrom: FUTURE })]: 'Starts on Jan 1, 2201',
    [await shop.promotion('Over', { gives, ValidTo: '2002-01-01T00:00:00Z' })]: 'Ended on Jan 1, 2002',
    [await shop.promotion('Coded', { gives, coupon: 'WHY' })]: 'Needs one of its coupons.',
    [await shop.promotion('Ship', { gives: { Action: 'CartFreeShippingAction' } })]: 'Qualified, but nothing to award.',
    [await shop.draft('Draft', { gives })]: 'Not approved yet',
    [await shop.approve(included)]: 'Needs “Pear” in the cart.',
    [await shop.approve(excluded)]: 'The cart holds “Apple”, which is excluded.',
    [await other.promotion('Foreign', { gives })]: 'Its book serves none of the cart’s catalogs.',
  };
  const cart = await shop.calculate([a], { withDrafts: false });
  for (const [id, reason] of Object.entries(expected)) expect(verdict(cart, id).Reason).toContain(reason);
  expect(total(cart)).toBe(38);
  expect(applied(await shop.calculate([a, b]))).toEqual(['Included', 'Draft']);
});

test('the end is exclusive, and a disabled promotion still counts for earlier dates', async () => {
  const shop = await mall.shop();
  const item = await shop.item('a', '10');
  const id = await shop.promotion('Open', { gives: cartAmount('1'), ValidTo: FUTURE });
  const on = async (date) => verdict(await shop.calculate([item], { date }), id).Outcome;
  expect([await on('2200-12-31T23:59:59Z'), await on(FUTURE)]).toEqual(['Applied', 'Ended']);

  await shop.manager.run(id, 'DisablePromotion');
  expect([await on('2010-01-01T00:00:00Z'), await on(undefined)]).toEqual(['Applied', 'Disabled']);
  const then = shop.author.with({ EffectiveDate: '2010-01-01T00:00:00Z', Environment: 'Shops' });
  expect(total(await shop.calculate([item], {}, then))).toBe(9);
});

test('And binds tighter than Or', async () => {
  const shop = await mall.shop();
  const item = await shop.item('a', '10');
  const or = { Condition: 'CartHasFulfillmentCondition', ConditionOperator: 'Or' };
  const when = [subtotalFrom('20'), { Condition: 'IsCartContactRegisteredCondition' }, or];
  await shop.promotion('Either', { when, gives: cartAmount('1') });
  const applies = async (quantity, rest) => applied(await shop.calculate([[item, quantity]], rest)).length === 1;
  const shopper = { isRegistered: true };
  const results = [applies(2, {}), applies(1, { shopper }), applies(2, { shopper }), applies(1, { fulfillmentFee: 0 })];
  expect(await Promise.all(results)).toEqual([false, false, true, true]);
});

test('benefits: a category, a sell price, an amount per line, shipping, and never more than is left', async () => {
  const shop = await mall.shop();
  const parent = await mall.category('Hats', shop.catalog);
  const [hat, cap, pin] = [
    await shop.item('hat', '10.05', { parent }),
    await shop.item('cap', '8'),
    await shop.item('pin', '1'),
  ];
  await shop.promotion('Lines', {
    gives: [
      { Action: 'CartItemsInCategoryPercentOffAction', Catalog: shop.name, Category: 'Hats', PercentOff: '10' },
      { Action: 'CartItemSellPriceAction', TargetItemId: cap, SellPrice: '6.50' },
      { Action: 'CartItemSubtotalAmountOffAction', TargetItemId: pin, AmountOff: '5' },
    ],
  });
  await shop.promotion('Shipping', { gives: { Action: 'CartFreeShippingAction' } });
  const cart = await shop.calculate([hat, [cap, 2], [pin, 3]], { fulfillmentFee: '4.90' });

  expect(cart.Lines.map(amounts)).toEqual([[-1.01], [-3], [-3]]);
  expect([amounts(cart), total(cart)]).toEqual([[4.9, -4.9], 22.04]);
});

test('yen are rounded to whole yen', async () => {
  const shop = await mall.shop();
  await shop.promotion('Tenth', { gives: cartPercent('10') });
  const item = await shop.item('a', '1985', { Currency: 'JPY' });
  expect(amounts(await shop.calculate([item], { currency: 'JPY' }))).toEqual([-199]);
});

test('gifts are set aside, earn nothing, and come back only while they are earned', async () => {
  const shop = await mall.shop();
  const [item, mug] = [await shop.item('a', '30'), await shop.item('mug', '25')];
  const id = await shop.draft('Gift', { when: subtotalFrom('50'), gives: { Action: 'CartFreeGiftAction' } });
  await shop.addItem(id, 'AddFreeGift', mug);
  expect(problems(await shop.addItem(id, 'AddFreeGift', mug))).toEqual(['ItemId: AlreadyListed']);
  const picked = { itemId: mug, quantity: 2, isGift: true };

  const short = await shop.calculate([item, picked]);
  expect([short.Lines.length, short.RemovedGifts[0].Quantity, total(short)]).toEqual([1, 2, 30]);
  expect((await shop.calculate([[item, 2]])).GiftOffers).toEqual([{ PromotionId: id, ItemIds: [mug], Quantity: 1 }]);
  const earned = await shop.calculate([[item, 2], picked]);
  expect(earned.Lines[1].Adjustments).toMatchObject([{ AdjustmentType: 'FreeGift', Adjustment: { Amount: -25 } }]);
  expect([earned.RemovedGifts[0].Quantity, earned.GiftOffers, total(earned)]).toEqual([1, [], 60]);

  const itemId = (await shop.author.view(id, 'Benefits')).ChildViews[0].ItemId;
  await shop.author.run(id, 'EditBenefit', { AddToCartAutomatically: 'true' }, { itemId });
  expect((await shop.calculate([[item, 2]])).Lines[1]).toMatchObject({ ItemId: mug, IsGift: true, Quantity: 1 });
});

test.each([
  ['Compounding', 'PercentFirst', '100', [{ PercentOff: '10' }, { PercentOff: '10' }], 81],
  ['Combined', 'PercentFirst', '100', [{ PercentOff: '10' }, { PercentOff: '10' }], 80],
  ['Combined', 'PercentFirst', '100', [{ PercentOff: '10' }, { PercentOff: '10', Priority: '200' }], 81],
  ['Combined', 'PercentFirst', '100', [{ PercentOff: '70' }, { PercentOff: '70' }], 0],
  ['Combined', 'PercentFirst', '100', [{ AmountOff: '10' }, { PercentOff: '50' }], 40],
  ['Combined', 'AmountFirst', '100', [{ PercentOff: '50' }, { AmountOff: '10' }], 45],
  // 0.105 twice is 0.21, where rounding each would make 0.22.
  ['Combined', 'PercentFirst', '1.05', [{ PercentOff: '10' }, { PercentOff: '10' }], 0.84],
  ['Combined', 'PercentFirst', '0.15', [{ PercentOff: '10' }, { PercentOff: '50', Priority: '200' }], 0.07],
  ['Compounding', 'PercentFirst', '0.15', [{ PercentOff: '10' }, { PercentOff: '50' }], 0.06],
])('%s, %s: %s with %j ends at %d', async (Stacking, CombinedOrder, price, offers, expected) => {
  const shop = await mall.shop({ Stacking, CombinedOrder });
  for (const [index, { Priority = '100', ...off }] of offers.entries())
    await shop.draft(`Offer${index}`, { Priority, gives: onLines(off, '0') });
  expect(total(await shop.calculate([await shop.item('a', price)]))).toBe(expected);
});
