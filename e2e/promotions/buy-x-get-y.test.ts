import { expect, test } from 'vitest';
import { child, choices, column, problems, property, rowIds, value } from '../support/api.ts';
import { benefitSteps, cartAmount, sharedMall, total, verdict } from './shop.ts';

const mall = sharedMall();
const deal = (values) => ({ Action: 'CartBuyXGetYAction', Discount: '50', ...values });
const set = (side, itemId) => ({ [`${side}Attribute`]: 'ProductId', [`${side}Value`]: itemId.split('|')[1] });
const buyGet = (x, y, values) => deal({ ...set('Buy', x), ...set('Award', y), ...values });
const totals = (cart) => cart.Lines.map(total);

async function shopWith(prices, stacking) {
  const shop = await mall.shop(stacking);
  const items = [];
  for (const [name, price] of Object.entries(prices)) items.push(await shop.item(name, price));
  return [shop, ...items];
}

test('one A and three B at 1.00: the B line is 2.50, with two units unadjusted', async () => {
  const [shop, a, b] = await shopWith({ A: '1', B: '1' });
  const id = await shop.promotion('Half', { gives: buyGet(a, b) });
  const cart = await shop.calculate([a, [b, 3]]);

  expect([totals(cart), cart.Lines[1].UnadjustedQuantity]).toEqual([[1, 2.5], 2]);
  expect(
    totals(
      await shop.calculate([
        [a, 2],
        [b, 3],
      ]),
    ),
  ).toEqual([2, 2]);
  expect(
    totals(
      await shop.calculate([
        [a, 9000],
        [b, 9999],
      ]),
    ),
  ).toEqual([9000, 5499]);
  expect(verdict(await shop.calculate([a]), id).Reason).toBe(
    'Qualified, but nothing to award. Needs 1 more unit of “B”.',
  );
  expect(verdict(await shop.calculate([b]), id)).toMatchObject({
    Outcome: 'NotQualified',
    Reason: 'Needs 1 more unit of “A”.',
  });
  expect(value(await shop.author.view(id, 'Preview'), 'Sentence')).toBe(
    'Gives 50% off 1 unit of “B” with each purchase of 1 unit of “A” (most expensive first).',
  );
});

test.each([
  [{}, [0, 20, 10]],
  [{ AwardOrder: 'LeastExpensiveFirst' }, [30, 20, 0]],
  [{ Minimum: '3' }, [30, 20, 10]],
  [{ Minimum: '3', MayEarnOwnDiscount: 'true' }, [0, 20, 10]],
  [{ Minimum: '1', MaximumAwardedUnits: '5' }, [0, 0, 10]],
  [{ Minimum: '1', MayEarnOwnDiscount: 'true', MaximumApplications: '2' }, [0, 0, 10]],
  [{ MinimumBasis: 'ByAmount', Minimum: '30' }, [0, 20, 10]],
  [{ MinimumBasis: 'ByAmount', Minimum: '60.01' }, [30, 20, 10]],
  [{ DiscountType: 'AmountOff', Discount: '12', AwardOrder: 'LeastExpensiveFirst' }, [30, 20, 0]],
  [{ DiscountType: 'AmountOff', Discount: '12' }, [18, 20, 10]],
  [{ AwardAttribute: 'Price', AwardOperator: 'LessThan', AwardValue: '25' }, [30, 0, 10]],
])('"buy two, get one free" on 30, 20 and 10, with %j', async (values, expected) => {
  const [shop, ...items] = await shopWith({ a: '30', b: '20', c: '10' });
  await shop.draft('Deal', { gives: deal({ Minimum: '2', Discount: '100', ...values }) });
  expect(totals(await shop.calculate(items))).toEqual(expected);
});

test.each([
  ['ReuseConditionAsCondition', 'a', 'c', [10, 5, 5]],
  ['ReuseConditionAsAward', 'c', 'a', [5, 5, 10]],
  ['ReuseAwardAsCondition', 'b', 'c', [10, 5, 5]],
  ['ReuseAwardAsAward', 'c', 'b', [10, 2.5, 10]],
])('after "buy a, get b", only %s allows "buy %s, get %s"', async (reuse, x, y, expected) => {
  const [shop, a, b, c] = await shopWith({ a: '10', b: '10', c: '10' });
  const items = { a, b, c };
  const switches = ['Condition', 'Award'].flatMap((was) => [`Reuse${was}AsCondition`, `Reuse${was}AsAward`]);
  const others = Object.fromEntries(switches.map((name) => [name, String(name !== reuse)]));
  await shop.draft('First', { gives: buyGet(a, b), Priority: '1' });
  const later = await shop.draft('Later', { gives: buyGet(items[x], items[y], others) });
  const consumed = await shop.calculate([a, b, c]);
  expect(totals(consumed)).toEqual([10, 5, 10]);
  expect(verdict(consumed, later).Reason).toContain('An earlier offer has used the units');

  const itemId = (await shop.author.view(later, 'Benefits')).ChildViews[0].ItemId;
  await shop.author.run(later, 'EditBenefit', { [reuse]: 'true' }, { itemId });
  expect(totals(await shop.calculate([a, b, c]))).toEqual(expected);
});

test('combined percentages stop at 100 for each unit', async () => {
  const [shop, a, b] = await shopWith({ a: '10', b: '10' }, { Stacking: 'Combined' });
  await shop.draft('Unit', { gives: buyGet(a, b, { Discount: '60' }) });
  await shop.draft('Line', {
    gives: { Action: 'CartItemSubtotalPercentOffAction', TargetItemId: b, PercentOff: '60' },
  });
  expect(totals(await shop.calculate([a, [b, 2]]))).toEqual([10, 4]);
});

test('an exclusive deal for other shoppers pushes nothing out', async () => {
  const [shop, a] = await shopWith({ a: '10' });
  const gives = deal({ ShopperAttribute: 'OrdersCount', ShopperOperator: 'AtLeast', ShopperValue: '3' });
  const id = await shop.draft('Loyal', { gives, IsExclusive: 'true' });
  await shop.draft('Everyone', { gives: cartAmount('1') });
  const cart = await shop.calculate([[a, 2]]);
  expect([total(cart), verdict(cart, id).Reason]).toEqual([
    19,
    'Only for shoppers whose number of orders is at least 3.',
  ]);
  expect(total(await shop.calculate([[a, 2]], { shopper: { ordersCount: 3 } }))).toBe(15);
});

test('a deal that makes no sense is refused at its field', async () => {
  const shop = await mall.shop();
  const id = await shop.draft('Bad');
  const [, foreign] = (await (await mall.shop()).item('Foreign', '1')).split('|');
  for (const [values, problem] of [
    [{ Discount: '101' }, 'Discount: AtMostAll'],
    [{ Minimum: '0' }, 'Minimum: AboveZero'],
    [{ Minimum: '1.5' }, 'Minimum: WholeUnits'],
    [{ BuyAttribute: 'Brand' }, 'BuyValue: InvalidOrMissingPropertyValue'],
    [{ BuyValue: 'Acme' }, 'BuyAttribute: ValueWithoutAttribute'],
    [
      { AwardAttribute: 'Tag', AwardOperator: 'AtLeast', AwardValue: 'x' },
      'AwardOperator: InvalidOrMissingPropertyValue',
    ],
    [{ AwardAttribute: 'ProductId', AwardValue: 'none' }, 'AwardValue: UnknownItem'],
    [{ BuyAttribute: 'ProductId', BuyOperator: 'Differs', BuyValue: 'none' }, 'BuyValue: UnknownItem'],
    [{ BuyAttribute: 'ProductId', BuyValue: foreign }, 'BuyValue: NotInCatalog'],
    [{ BuyAttribute: 'VariantId', BuyValue: foreign }, 'BuyValue: VariantNeeded'],
    [{ BuyAttribute: 'Category', BuyValue: 'Tnets' }, 'BuyValue: UnknownCategory'],
    [{ ShopperAttribute: 'Currency', ShopperValue: 'Euro' }, 'ShopperValue: InvalidOrMissingPropertyValue'],
  ]) {
    expect(problems(await shop.author.attempt(id, 'SelectBenefit', benefitSteps(deal(values))))).toEqual([problem]);
  }
});

test('editing shows only what the outline calls for, and keeps the rest of the deal', async () => {
  const [shop, a, b] = await shopWith({ A: '1', B: '1' });
  const id = await shop.draft('Half', { gives: buyGet(a, b, { ReuseAwardAsAward: 'true' }) });
  const [itemId] = rowIds(await shop.author.view(id, 'Benefits'));
  const [form] = (await shop.author.run(id, 'ReviseBuyXGetY', {}, { itemId })).Models;
  expect(value(form, 'BuyValue')).toBe(`Entity-SellableItem-${shop.name}_A`);
  expect(choices(form, 'BuyOperator')).toEqual(['Equals', 'Differs']);
  expect(['ShopperValue', 'ReuseAwardAsAward'].map((name) => property(form, name).IsHidden)).toEqual([true, false]);

  await shop.author.run(id, 'ReviseBuyXGetY', [{ BuyAttribute: 'Any', ReusesUnits: 'false' }, {}], { itemId });
  expect(column(child(await shop.author.view(id), 'Benefits'), 'Sentence')[0]).toContain(
    '50% off 1 unit of “B” with each purchase of 1 unit of any item (most expensive first)',
  );
});
