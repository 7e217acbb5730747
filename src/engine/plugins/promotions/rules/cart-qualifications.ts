import Big from 'big.js';
import { refuseValue } from '../../../core/index.ts';
import { sum, ZERO } from '../calculation/account.ts';
import type { Basket } from '../calculation/basket.ts';
import { token, type Wording, wording } from '../wording/wording.ts';
import { amountMissing, comparing, comparison, gapTo, operator, relationOf } from './comparisons.ts';
import { amount, count, name, sameText, targetItem } from './parameters.ts';
import { defineQualification } from './rule.ts';

type SubtotalTest = { Operator: string; Subtotal: string };

/** What the rules that compare a subtotal share. */
export const subtotalTest = {
  parameters: { Operator: operator('Decimal'), Subtotal: amount() },
  words: ({ Operator, Subtotal }: SubtotalTest): { comparison: Wording } =>
    comparison(Operator, token('amount', Subtotal)),
};

export function missingOnALine(test: SubtotalTest, basket: Basket): Wording | undefined {
  const largest = basket.lines.reduce((most, { remaining }) => (remaining.gt(most) ? remaining : most), ZERO);
  return amountMissing('MoreOnALine', test, largest, basket);
}

const subtotalOf = (itemId: string, basket: Basket): Big => sum(basket.linesOf(itemId).map((line) => line.remaining));

export function missingItem(itemId: string, basket: Basket): Wording | undefined {
  return basket.quantityOf(itemId) === 0 ? wording('reasons.NeedsItem', { item: token('item', itemId) }) : undefined;
}

const missingUnits = (itemId: string, units: number): Wording =>
  wording('reasons.MoreUnits', { count: units, item: token('item', itemId) });

export const cartQualifications = [
  defineQualification({
    ...subtotalTest,
    name: 'CartSubtotalCondition',
    holds: ({ Operator, Subtotal }, basket) => comparing(Operator, Subtotal)(basket.subtotal),
    shortfall: (values, basket) => amountMissing('More', values, basket.subtotal, basket),
  }),
  defineQualification({
    ...subtotalTest,
    name: 'CartAnyItemSubtotalCondition',
    holds({ Operator, Subtotal }, { lines }) {
      const passes = comparing(Operator, Subtotal);
      return lines.some((line) => passes(line.remaining));
    },
    shortfall: missingOnALine,
  }),
  defineQualification({
    name: 'CartItemSubtotalCondition',
    parameters: { TargetItemId: targetItem, ...subtotalTest.parameters },
    words: subtotalTest.words,
    holds: ({ TargetItemId, Operator, Subtotal }, basket) =>
      basket.quantityOf(TargetItemId) > 0 && comparing(Operator, Subtotal)(subtotalOf(TargetItemId, basket)),
    shortfall: ({ TargetItemId: itemId, ...test }, basket) =>
      amountMissing('MoreOfItem', test, subtotalOf(itemId, basket), basket, { item: token('item', itemId) }) ??
      missingItem(itemId, basket),
  }),
  defineQualification({
    name: 'CartItemQuantityCondition',
    parameters: { TargetItemId: targetItem, Operator: operator('Decimal'), Quantity: count() },
    words: ({ Operator, Quantity }) => comparison(Operator, token('number', String(Quantity))),
    holds({ TargetItemId, Operator, Quantity }, basket) {
      const quantity = basket.quantityOf(TargetItemId);
      return quantity > 0 && comparing(Operator, Quantity)(new Big(quantity));
    },
    shortfall({ TargetItemId, Operator, Quantity }, basket) {
      const gap = gapTo(Operator, Quantity, new Big(basket.quantityOf(TargetItemId)), 0);
      return gap ? missingUnits(TargetItemId, gap.toNumber()) : missingItem(TargetItemId, basket);
    },
  }),
  defineQualification({
    name: 'CartItemQuantityRangeCondition',
    parameters: { TargetItemId: targetItem, MinQuantity: count(), MaxQuantity: count(1) },
    check({ MinQuantity, MaxQuantity }) {
      if (MaxQuantity < MinQuantity) throw refuseValue('MaxQuantity', 'promotions.errors.BelowMinimum');
    },
    holds({ TargetItemId, MinQuantity, MaxQuantity }, basket) {
      const quantity = basket.quantityOf(TargetItemId);
      return quantity >= Math.max(1, MinQuantity) && quantity <= MaxQuantity;
    },
    shortfall({ TargetItemId, MinQuantity }, basket) {
      const gap = Math.max(1, MinQuantity) - basket.quantityOf(TargetItemId);
      return gap > 0 ? missingUnits(TargetItemId, gap) : undefined;
    },
  }),
  defineQualification({
    name: 'CartAnyItemHasTagCondition',
    parameters: { Tag: name },
    holds({ Tag }, { lines }) {
      const tag = Tag.toLowerCase();
      return lines.some(({ product }) => product.tags.includes(tag));
    },
  }),
  defineQualification({
    name: 'CartAnyItemHasTemplateCondition',
    parameters: { Operator: operator('String'), ProductTemplate: name },
    words: ({ Operator, ProductTemplate }) => ({
      predicate: wording(`predicates.${relationOf(Operator)}`, {
        value: wording('words.quoted', { name: ProductTemplate }),
      }),
    }),
    holds: ({ Operator, ProductTemplate }, { lines }) =>
      lines.some(({ product }) => sameText(product.template, ProductTemplate) === (relationOf(Operator) === 'Equals')),
  }),
  defineQualification({ name: 'CartHasItemsCondition', parameters: {}, holds: (_, { lines }) => lines.length > 0 }),
  defineQualification({
    name: 'CartHasFulfillmentCondition',
    parameters: {},
    holds: (_, { cart }) => cart.fulfillmentFee !== undefined,
  }),
];
