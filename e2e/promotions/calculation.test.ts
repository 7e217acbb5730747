import Big from 'big.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculate } from '../../src/engine/plugins/promotions/calculation/calculate.ts';
import { builtInRules } from '../../src/engine/plugins/promotions/rules/registry.ts';
import { AT_LEAST } from './shop.ts';

const rules = builtInRules();
const OPTIONS = { seed: 4, numRuns: 400 };
const NAMES = ['a', 'b', 'c', 'd'];

const cents = (max) => fc.integer({ min: 0, max }).map((value) => new Big(value).div(100).toFixed(2));
const percent = fc.oneof(cents(10_000), fc.constant('100'));
const itemId = fc.constantFrom(...NAMES).map((name) => `Shop|${name}|`);
const rule = (Name, values = {}) => fc.record(values).map((Values) => ({ Id: Name, Name, Values }));
const threshold = { Operator: fc.constant(AT_LEAST), Subtotal: cents(8000) };
const product = (productId, unitPrice) => ({
  ...{ id: `Shop|${productId}|`, catalog: 'Shop', productId, variantId: '', unitPrice },
  ...{ tags: [], categories: [] },
});

const selector = (side) => ({
  [`${side}Attribute`]: fc.constantFrom('Any', 'ProductId'),
  [`${side}Operator`]: fc.constantFrom('Equals', 'Differs'),
  [`${side}Value`]: fc.constantFrom(...NAMES),
});
const switches = [
  'MayEarnOwnDiscount',
  ...['Condition', 'Award'].flatMap((was) => [`Reuse${was}AsCondition`, `Reuse${was}AsAward`]),
];
const deal = rule('CartBuyXGetYAction', {
  ...{ ...selector('Buy'), ...selector('Award'), ShopperAttribute: fc.constant('Any') },
  ...Object.fromEntries(switches.map((name) => [name, fc.boolean()])),
  MinimumBasis: fc.constantFrom('ByQuantity', 'ByAmount'),
  Minimum: fc.constantFrom('1', '2', '7'),
  MaximumAwardedUnits: fc.integer({ min: 1, max: 3 }),
  MaximumApplications: fc.constantFrom(undefined, 1, 2),
  DiscountType: fc.constantFrom('PercentOff', 'AmountOff'),
  Discount: percent,
  AwardOrder: fc.constantFrom('MostExpensiveFirst', 'LeastExpensiveFirst'),
});
const lineBenefit = fc.oneof(
  { arbitrary: deal, weight: 3 },
  rule('CartItemSubtotalPercentOffAction', { TargetItemId: itemId, PercentOff: percent }),
  rule('CartAnyItemSubtotalAmountOffAction', { ...threshold, AmountOff: cents(3000) }),
  rule('CartItemSellPriceAction', { TargetItemId: itemId, SellPrice: cents(3000) }),
  rule('CartFreeGiftAction', { AddToCartAutomatically: fc.boolean(), MaximumQuantity: fc.integer({ min: 1, max: 2 }) }),
);
const cartBenefit = fc.oneof(
  rule('CartSubtotalPercentOffAction', { PercentOff: percent }),
  rule('CartSubtotalAmountOffAction', { AmountOff: cents(9000) }),
  rule('CartFreeShippingAction'),
);
const rarely = fc.integer({ min: 0, max: 11 }).map((value) => value === 5);

// Few distinct priorities and dates, so that ties are common.
const promotions = fc
  .array(
    fc.record({
      bookId: fc.constantFrom('one', 'two'),
      ...{ priority: fc.nat(1), validFrom: fc.nat(1), created: fc.nat(1), isExclusive: rarely, needsCoupon: rarely },
      qualifications: fc.array(rule('CartSubtotalCondition', threshold), { maxLength: 1 }),
      benefits: fc.oneof(
        ...[lineBenefit, lineBenefit, cartBenefit].map((kind) => fc.array(kind, { minLength: 1, maxLength: 2 })),
      ),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((list) =>
    list.map((promotion, index) => ({
      ...{ id: `p${index}`, isApproved: true, validTo: Infinity, disabledAt: Infinity },
      ...{ included: [], excluded: [], gifts: ['Shop|d|'], ...promotion },
    })),
  );

const stacking = fc.record({ isCombined: fc.boolean(), amountsFirst: fc.boolean() });
const line = fc.record({
  name: fc.constantFrom(...NAMES),
  price: cents(4000),
  quantity: fc.integer({ min: 1, max: 7 }),
  isGift: rarely,
});
const carts = fc
  .tuple(fc.array(line, { minLength: 1, maxLength: 5 }), stacking, stacking, fc.option(cents(900), { nil: undefined }))
  .map(([lines, one, two, fulfillmentFee]) => ({
    ...{ currency: 'USD', date: 5, fulfillmentFee, couponPromotions: ['p3', 'p0', 'p5'] },
    lines: lines.map(({ name, price, ...rest }, index) => ({
      id: `l${index}`,
      product: product(name, price),
      ...rest,
    })),
    books: new Map(Object.entries({ one, two })),
    gifts: new Map([['Shop|d|', product('d', '3.00')]]),
  }));

const sum = (amounts) => amounts.reduce((total, amount) => total.plus(amount), new Big(0)).toFixed(2);
const amountsOf = ({ adjustments }) => adjustments.map(({ amount }) => amount);
const check = (holds) =>
  fc.assert(
    fc.property(carts, promotions, (cart, stored) => void holds(calculate(cart, stored, rules), stored)),
    OPTIONS,
  );

test('totals add up, to the cent', () => {
  check((result, stored) => {
    for (const owner of [result, ...result.lines]) {
      expect(owner.totals.adjustmentsTotal).toBe(sum(amountsOf(owner)));
      expect(owner.totals.grandTotal).toBe(sum([owner.totals.subTotal, ...amountsOf(owner)]));
    }
    for (const { totals, product, quantity } of result.lines)
      expect(totals.subTotal).toBe(new Big(product.unitPrice).times(quantity).toFixed(2));
    expect(result.totals.subTotal).toBe(sum(result.lines.map(({ totals }) => totals.grandTotal)));

    const adjustments = [result, ...result.lines].flatMap((owner) => owner.adjustments);
    expect(result.verdicts).toHaveLength(stored.length);
    for (const { promotionId, saving = 0 } of result.verdicts) {
      const own = adjustments.filter((adjustment) => adjustment.promotionId === promotionId);
      expect(sum([saving, ...own.map(({ amount }) => amount)])).toBe('0.00');
    }
  });
});

test('nothing goes below zero, and no discount adds', () => {
  check((result) => {
    for (const { totals, adjustments } of [result, ...result.lines]) {
      expect(Number(totals.grandTotal)).toBeGreaterThanOrEqual(0);
      for (const { type, amount } of adjustments) if (type === 'Discount') expect(Number(amount)).toBeLessThan(0);
    }
  });
});

test('an exclusive promotion never applies with another', () => {
  check(({ verdicts }, stored) => {
    const applied = stored.filter(({ id }) => verdicts.some((it) => it.promotionId === id && it.outcome === 'Applied'));
    expect(applied.length > 1 && applied.some(({ isExclusive }) => isExclusive)).toBe(false);
  });
});

test('the order of stored promotions does not matter, and the input stays as it was', () => {
  const orders = promotions.chain((list) =>
    fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
  );
  const property = fc.property(carts, orders, (cart, [stored, shuffled]) => {
    const before = structuredClone([cart, stored]);
    expect(calculate(cart, shuffled, rules)).toEqual(calculate(cart, stored, rules));
    expect([cart, stored]).toEqual(before);
  });
  fc.assert(property, OPTIONS);
});
