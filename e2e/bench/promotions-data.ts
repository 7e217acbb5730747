import { createEntity, inTransaction, newEntity, setApprovalState } from '../../src/engine/core/index.ts';
import { createPromotion, newBook, operatorName } from '../../src/engine/plugins/promotions/index.ts';

const [ITEMS, CATEGORIES, LINES] = [500, 25, 50];
const Operator = operatorName('Decimal', 'AtLeast');

const item = (index) => `Bench|P${index % ITEMS}|`;
const category = (index) => `Entity-Category-Bench-C${index % CATEGORIES}`;
const rule = (Name, Values) => ({ Id: Name, Name, ConditionOperator: 'And', Values });

export const REQUEST = {
  lines: Array.from({ length: LINES }, (_, index) => ({ itemId: item(index), quantity: 1 + (index % 4) })),
  fulfillmentFee: '9',
  withDrafts: false,
};

const deal = (n) =>
  rule('CartBuyXGetYAction', {
    ...{ BuyAttribute: 'Category', BuyOperator: 'Equals', BuyValue: `C${n % CATEGORIES}` },
    ...{ AwardAttribute: 'ProductId', AwardOperator: 'Equals', AwardValue: `P${n % ITEMS}` },
    ...{ MinimumBasis: 'ByQuantity', Minimum: '2', MaximumAwardedUnits: 1, DiscountType: 'PercentOff', Discount: '5' },
    ...{ AwardOrder: 'MostExpensiveFirst', ShopperAttribute: 'Any', ShopperOperator: 'Equals', ShopperValue: '' },
  });
const itemPercent = (n) => rule('CartItemSubtotalPercentOffAction', { TargetItemId: item(n), PercentOff: '1' });

/** Each gives a promotion's qualifications and its benefit. Discounts are small, so that lines do not run dry. */
const KINDS = [
  (n) => [[], itemPercent(n)],
  (n) => [[rule('CartItemQuantityCondition', { TargetItemId: item(n), Operator, Quantity: 2 })], itemPercent(n)],
  (n) => [
    [rule('CartAnyItemHasTagCondition', { Tag: `tag${n % 100}` })],
    rule('CartItemsInCategoryPercentOffAction', { Category: category(n), PercentOff: '0.5' }),
  ],
  (n) => [
    [rule('CartSubtotalCondition', { Operator, Subtotal: String((n % 100) * 500) })],
    rule('CartSubtotalAmountOffAction', { AmountOff: '0.25' }),
  ],
  (n) => [[], deal(n)],
];

async function seedCatalog(ctx) {
  const add = (type, name, fields) => createEntity(ctx, newEntity(ctx, type, name, { Published: true, ...fields }));
  const link = (type, sourceId, targetId) => ctx.store.relationships.add({ type, sourceId, targetId });
  await createEntity(ctx, newBook(ctx, 'Bench', {}));
  const catalog = await add('Catalog', 'Bench', { PromotionBookName: 'Bench' });
  for (let index = 0; index < CATEGORIES; index++)
    await link('CatalogToCategory', catalog.Id, (await add('Category', `Bench-C${index}`)).Id);
  for (let index = 0; index < ITEMS; index++) {
    const Prices = [{ CurrencyCode: 'USD', Amount: `${20 + ((index * 37) % 180)}.95` }];
    const fields = { Tags: [`tag${index % 20}`], Policies: [{ Type: 'ListPricingPolicy', Prices }] };
    await link('CategoryToSellableItem', category(index), (await add('SellableItem', `P${index}`, fields)).Id);
  }
}

/** A catalog with `count` promotions, all approved, in date, automatic and in the cart's book. */
export function seed(outer, count) {
  return inTransaction(outer, async (ctx) => {
    await seedCatalog(ctx);
    for (let index = 0; index < count; index++) {
      // The multiplier scatters the targets over the catalog.
      const [Qualifications, benefit] = KINDS[index % KINDS.length](Math.floor(index / KINDS.length) * 137);
      const fields = {
        Name: `Offer${index}`,
        DisplayText: 'Offer',
        DisplayCartText: 'Offer',
        Priority: 1 + (index % 7),
      };
      setApprovalState(fields, 'Approved');
      await createPromotion(ctx, 'Bench', { ...fields, Qualifications, Benefits: [benefit] });
    }
  });
}
