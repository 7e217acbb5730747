import Big from 'big.js';
import { decimalPlaces, integer, refuseValue, text } from '../../../../core/index.ts';
import { labelOf } from '../../model.ts';
import { amount, count, flag, oneOf } from '../parameters.ts';
import type { Arguments, Parameter } from '../rule.ts';
import { ANY, checkSelector, ITEM_ATTRIBUTES, OPERATORS, type Selector, SHOPPER_ATTRIBUTES } from './selectors.ts';
import { storedValue } from './values.ts';

export const SIDES = ['Buy', 'Award', 'Shopper'] as const;
export type Side = (typeof SIDES)[number];

const itemAttribute = oneOf([ANY, ...Object.keys(ITEM_ATTRIBUTES)]);

const relation: Parameter<Selector['operator']> = {
  initial: 'Equals',
  field: (ctx) => ({ ...oneOf(OPERATORS).field(ctx), ...labelOf('Operator') }),
};

const valueOf = (side: Side): Parameter<string> => ({
  field: () => text({ maxLength: 256, ...labelOf('Value') }),
  stored: (ctx, value, entry) => storedValue(ctx, entry.siblings[`${side}Attribute`], value, entry),
});

const times: Parameter<number | undefined> = {
  field: () => integer({ min: 1, max: 1_000_000, help: 'promotions.help.MaximumApplications' }),
};

export const parameters = {
  BuyAttribute: itemAttribute,
  BuyOperator: relation,
  BuyValue: valueOf('Buy'),
  MinimumBasis: oneOf(['ByQuantity', 'ByAmount']),
  Minimum: { ...amount({ help: undefined }), initial: '1' },
  AwardAttribute: itemAttribute,
  AwardOperator: relation,
  AwardValue: valueOf('Award'),
  MaximumAwardedUnits: { ...count(1), initial: 1 },
  DiscountType: oneOf(['PercentOff', 'AmountOff']),
  Discount: amount({ help: undefined }),
  AwardOrder: oneOf(['MostExpensiveFirst', 'LeastExpensiveFirst']),
  MaximumApplications: times,
  ShopperAttribute: oneOf([ANY, ...Object.keys(SHOPPER_ATTRIBUTES)]),
  ShopperOperator: relation,
  ShopperValue: valueOf('Shopper'),
  MayEarnOwnDiscount: flag,
  ReuseConditionAsCondition: flag,
  ReuseConditionAsAward: flag,
  ReuseAwardAsCondition: flag,
  ReuseAwardAsAward: flag,
};

export type Deal = Arguments<typeof parameters>;

export function selectorOf(deal: Deal, side: Side): Selector {
  return { attribute: deal[`${side}Attribute`], operator: deal[`${side}Operator`], value: deal[`${side}Value`] };
}

export function checkDeal(deal: Deal): void {
  for (const side of SIDES) checkSelector(side, selectorOf(deal, side));
  if (new Big(deal.Minimum).eq(0)) throw refuseValue('Minimum', 'promotions.errors.AboveZero');
  if (deal.MinimumBasis === 'ByQuantity' && decimalPlaces(deal.Minimum) > 0)
    throw refuseValue('Minimum', 'promotions.errors.WholeUnits');
  if (deal.DiscountType === 'PercentOff' && new Big(deal.Discount).gt(100))
    throw refuseValue('Discount', 'promotions.errors.AtMostAll');
}
