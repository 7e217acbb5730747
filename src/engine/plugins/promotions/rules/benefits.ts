import Big from 'big.js';
import type { Account } from '../calculation/account.ts';
import type { Award } from '../calculation/awards.ts';
import type { Basket } from '../calculation/basket.ts';
import { wording } from '../wording/wording.ts';
import { missingItem, missingOnALine, subtotalTest } from './cart-qualifications.ts';
import { comparing } from './comparisons.ts';
import { amount, catalog, category, count, flag, percent, targetItem } from './parameters.ts';
import { type Arguments, type Benefit, defineBenefit, type Parameters } from './rule.ts';

function awardsOn(accounts: Account[], kind: Award['kind'], discount: Big.BigSource): Award[] {
  const value = new Big(discount);
  return accounts.map((account) => ({ account, kind, value }));
}

/** Its name is the stem of two: `<name>PercentOffAction` and `<name>AmountOffAction`. */
interface Reduction<P extends Parameters> extends Omit<Benefit<P>, 'awards'> {
  from(values: Arguments<P>, basket: Basket): Account[];
}

function percentAndAmountOff<P extends Parameters>(reduction: Reduction<P>): Benefit[] {
  const kinds = [
    ['percent', 'PercentOff', percent],
    ['amount', 'AmountOff', amount()],
  ] as const;
  return kinds.map(([kind, name, parameter]) =>
    defineBenefit<P>({
      ...reduction,
      name: `${reduction.name}${name}Action`,
      parameters: { ...reduction.parameters, [name]: parameter },
      awards: (values, basket) => awardsOn(reduction.from(values, basket), kind, values[name] as string),
    }),
  );
}

export const benefits: Benefit[] = [
  ...percentAndAmountOff({ name: 'CartSubtotal', level: 'cart', parameters: {}, from: (_, { whole }) => [whole] }),
  defineBenefit({
    name: 'CartFreeShippingAction',
    level: 'cart',
    parameters: {},
    awards: (_, { fulfillment }) => awardsOn([fulfillment], 'percent', 100),
    shortfall: () => wording('reasons.NoFee'),
  }),
  ...percentAndAmountOff({
    name: 'CartItemSubtotal',
    level: 'line',
    parameters: { TargetItemId: targetItem },
    from: ({ TargetItemId }, basket) => basket.linesOf(TargetItemId),
    shortfall: ({ TargetItemId }, basket) => missingItem(TargetItemId, basket),
  }),
  ...percentAndAmountOff({
    ...subtotalTest,
    name: 'CartAnyItemSubtotal',
    level: 'line',
    from({ Operator, Subtotal }, { lines }) {
      const passes = comparing(Operator, Subtotal);
      return lines.filter((line) => passes(line.remaining));
    },
    shortfall: missingOnALine,
  }),
  ...percentAndAmountOff({
    name: 'CartItemsInCategory',
    level: 'line',
    parameters: { Catalog: catalog, Category: category },
    from: ({ Category }, { lines }) => lines.filter(({ product }) => product.categories.includes(Category)),
    shortfall: ({ Category }, { lines }) =>
      lines.some(({ product }) => product.categories.includes(Category))
        ? undefined
        : wording('reasons.NeedsCategory', { category: { as: 'category', value: Category } }),
  }),
  defineBenefit({
    name: 'CartItemSellPriceAction',
    level: 'line',
    parameters: { TargetItemId: targetItem, SellPrice: amount() },
    // The difference is booked as a discount, so that the cart still shows where each cent went.
    awards: ({ TargetItemId, SellPrice }, basket) =>
      basket.linesOf(TargetItemId).flatMap((line) => {
        if (line.unitPrice.lte(SellPrice)) return [];
        const difference = line.unitPrice.minus(SellPrice).times(line.source.quantity);
        line.unitPrice = new Big(SellPrice);
        return awardsOn([line], 'amount', difference);
      }),
    shortfall: ({ TargetItemId }, basket) => missingItem(TargetItemId, basket),
  }),
  defineBenefit({
    name: 'CartFreeGiftAction',
    level: 'line',
    parameters: { AddToCartAutomatically: flag, MaximumQuantity: { ...count(1, 100), initial: 1 } },
    words: ({ AddToCartAutomatically, MaximumQuantity }) => ({
      gifts: wording(AddToCartAutomatically ? 'words.giftsAdded' : 'words.giftsOffered', { count: MaximumQuantity }),
    }),
    gifts: ({ AddToCartAutomatically, MaximumQuantity }) => ({
      isAutomatic: AddToCartAutomatically,
      quantity: MaximumQuantity,
    }),
    shortfall: () => wording('reasons.NoGift'),
  }),
];
