import { displayNameOf, refuseValue } from '../../../core/index.ts';
import type { Stock } from '../../catalog/index.ts';
import type { Basket } from '../calculation/basket.ts';
import { EVERYTHING } from '../model.ts';
import { token } from '../wording/wording.ts';
import { missingItem } from './cart-qualifications.ts';
import { comparison, operator, relationOf, RELATIONS } from './comparisons.ts';
import { count, name, sameText, targetItem } from './parameters.ts';
import { defineQualification } from './rule.ts';

type Level = Pick<Stock, 'quantity' | 'isPreorderable' | 'isBackorderable'>;

/** The stock at a location, else in the catalog's own set, of all variants together. */
export function levelIn(stock: Stock[] | undefined, location?: string): Level {
  if (!stock) return { quantity: Infinity, isPreorderable: false, isBackorderable: false };
  const records = stock.filter((record) => (location ? sameText(record.location, location) : record.isCatalogs));
  return {
    quantity: records.reduce((total, record) => total + Math.max(0, record.quantity), 0),
    isPreorderable: records.some((record) => record.isPreorderable),
    isBackorderable: records.some((record) => record.isBackorderable),
  };
}

function isAvailable(itemId: string, quantity: number, basket: Basket): boolean {
  return basket.linesOf(itemId).some(({ product }) => {
    const level = levelIn(product.stock);
    return level.quantity >= quantity || level.isPreorderable || level.isBackorderable;
  });
}

const STATES: Record<string, (level: Level) => boolean> = {
  InStock: (level) => level.quantity > 0,
  OutOfStock: (level) => level.quantity === 0,
  Preorderable: (level) => level.isPreorderable,
  Backorderable: (level) => level.isBackorderable,
};

const stockOf = ({ TargetItemId }: { TargetItemId: string }): string => TargetItemId;

const location: typeof name = {
  ...name,
  field: (ctx) => ({ ...name.field(ctx), help: 'promotions.help.Location' }),
  // A mistyped location would be out of stock for ever. Without sets, another plugin names the locations.
  async stored(ctx, value, entry) {
    const { items: sets } = await ctx.store.entities.ofType('InventorySet', 'latest', EVERYTHING);
    const found =
      sets.find((set) => sameText(set.Name, value)) ?? sets.find((set) => sameText(displayNameOf(ctx, set), value));
    if (found || sets.length === 0) return found?.Name ?? value;
    const known = sets.slice(0, 10).map((set) => displayNameOf(ctx, set));
    throw refuseValue(entry.name, 'promotions.errors.UnknownLocation', { name: value, known });
  },
};

export const stockQualifications = [
  defineQualification({
    name: 'IsCartItemAvailableCondition',
    parameters: { TargetItemId: targetItem },
    holds: ({ TargetItemId }, basket) => isAvailable(TargetItemId, 1, basket),
    shortfall: ({ TargetItemId }, basket) => missingItem(TargetItemId, basket),
  }),
  defineQualification({
    name: 'IsCartItemQuantityAvailableCondition',
    parameters: { TargetItemId: targetItem, Quantity: count(1) },
    holds: ({ TargetItemId, Quantity }, basket) => isAvailable(TargetItemId, Quantity, basket),
    shortfall: ({ TargetItemId }, basket) => missingItem(TargetItemId, basket),
  }),
  ...Object.entries(STATES).flatMap(([state, isIn]) => [
    defineQualification({
      name: `IsItem${state}Condition`,
      parameters: { TargetItemId: targetItem },
      stockOf,
      holds: ({ TargetItemId }, { cart }) => isIn(levelIn(cart.stock.get(TargetItemId))),
    }),
    defineQualification({
      name: `IsItem${state}InLocationCondition`,
      parameters: { TargetItemId: targetItem, Location: location },
      stockOf,
      holds: ({ TargetItemId, Location }, { cart }) => isIn(levelIn(cart.stock.get(TargetItemId), Location)),
    }),
  ]),
  defineQualification({
    name: 'InventoryItemStockCountInLocationCondition',
    parameters: { TargetItemId: targetItem, Location: location, Operator: operator('Integer'), Count: count() },
    stockOf,
    words: ({ Operator, Count }) => comparison(Operator, token('number', String(Count))),
    holds: ({ TargetItemId, Location, Operator, Count }, { cart }) =>
      RELATIONS[relationOf(Operator)](levelIn(cart.stock.get(TargetItemId), Location).quantity - Count),
  }),
];
