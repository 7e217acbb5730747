import Big from 'big.js';
import { type Lot, sum, ZERO } from '../../calculation/account.ts';
import type { Award } from '../../calculation/awards.ts';
import type { Basket, Line } from '../../calculation/basket.ts';
import { token, type Word, type Wording, wording } from '../../wording/wording.ts';
import { defineBenefit } from '../rule.ts';
import { allot, type Pool, unused } from './allotment.ts';
import { checkDeal, type Deal, parameters, selectorOf } from './parameters.ts';
import { ANY, describeSet, describeTest, ITEM_ATTRIBUTES, matcher, SHOPPER_ATTRIBUTES } from './selectors.ts';

const ONE = new Big(1);

const mayReuse = (lot: Lot, afterCondition: boolean, afterAward: boolean): boolean =>
  (!lot.wasCondition || afterCondition) && (lot.awards.length === 0 || afterAward);

/** Rounded up, so that three thirds of an amount reach it. */
const unitValue = ({ value, count }: Lot): Big => (count === 1 ? value : value.div(count)).round(12, Big.roundUp);

function linesIn(side: 'Buy' | 'Award', deal: Deal, basket: Basket): Line[] {
  const selector = selectorOf(deal, side);
  const { attribute, operator, value } = selector;
  return basket.linesWhere(`${attribute} ${operator} ${value}`, () => matcher(ITEM_ATTRIBUTES, selector));
}

function poolsOf(deal: Deal, basket: Basket): Pool[] {
  const [conditions, awards] = [new Set(linesIn('Buy', deal, basket)), new Set(linesIn('Award', deal, basket))];
  if (awards.size === 0) return [];
  const direction = deal.AwardOrder === 'MostExpensiveFirst' ? -1 : 1;
  const pools = [...new Set([...conditions, ...awards])].flatMap((line) =>
    line.lots.flatMap((lot) => {
      const counts = conditions.has(line) && mayReuse(lot, deal.ReuseConditionAsCondition, deal.ReuseAwardAsCondition);
      const canBeAward =
        awards.has(line) && lot.value.gt(ZERO) && mayReuse(lot, deal.ReuseConditionAsAward, deal.ReuseAwardAsAward);
      if (!counts && !canBeAward) return [];
      const price = unitValue(lot);
      const weight = deal.MinimumBasis === 'ByAmount' ? price : ONE;
      return { line, lot, price, weight: counts ? weight : undefined, canBeAward, free: lot.count, used: unused() };
    }),
  );
  return pools.sort((first, second) => direction * first.price.cmp(second.price));
}

const isForShopper = (deal: Deal, { cart }: Basket): boolean =>
  matcher(SHOPPER_ATTRIBUTES, selectorOf(deal, 'Shopper'))(cart);

/** Marks the units that it uses as consumed, and awards those that it chose. */
function awards(deal: Deal, basket: Basket): Award[] {
  const pools = isForShopper(deal, basket) ? poolsOf(deal, basket) : [];
  allot(pools, {
    minimum: new Big(deal.Minimum),
    awardsPerRound: deal.MaximumAwardedUnits,
    maxRounds: deal.MaximumApplications ?? Infinity,
    earnsItself: deal.MayEarnOwnDiscount,
  });
  const units = Symbol('award');
  const awarded = new Set<Line>();
  for (const { line, lot, used } of pools) {
    for (const role of ['condition', 'award', 'both'] as const) {
      if (used[role] === 0) continue;
      const part = line.split(lot, used[role]);
      if (role !== 'award') part.wasCondition = true;
      if (role === 'condition') continue;
      part.awards.push(units);
      awarded.add(line);
    }
  }
  const kind = deal.DiscountType === 'PercentOff' ? 'percent' : 'amount';
  return [...awarded].map((account) => ({ account, kind, value: new Big(deal.Discount), units }));
}

function unmet(deal: Deal, basket: Basket): Wording | undefined {
  if (!isForShopper(deal, basket)) return wording('buy.OtherShopper', describeTest(selectorOf(deal, 'Shopper')));
  const lines = linesIn('Buy', deal, basket);
  const isByAmount = deal.MinimumBasis === 'ByAmount';
  const gap = new Big(deal.Minimum).minus(
    sum(lines.map((line) => (isByAmount ? line.remaining : new Big(line.source.quantity)))),
  );
  if (gap.lte(ZERO)) return undefined;
  const set = describeSet(selectorOf(deal, 'Buy'));
  return isByAmount
    ? wording('buy.MoreAmount', { amount: basket.money(gap), set })
    : wording('buy.MoreUnits', { count: gap.toNumber(), set });
}

function words(deal: Deal): Record<string, Word> {
  const [condition, award] = [describeSet(selectorOf(deal, 'Buy')), describeSet(selectorOf(deal, 'Award'))];
  const reuses =
    deal.ReuseConditionAsCondition ||
    deal.ReuseConditionAsAward ||
    deal.ReuseAwardAsCondition ||
    deal.ReuseAwardAsAward;
  const notes = [
    wording(`buy.${deal.AwardOrder}`),
    deal.MaximumApplications !== undefined && wording('buy.times', { count: deal.MaximumApplications }),
    deal.MayEarnOwnDiscount && wording('buy.earnsItself'),
    reuses && wording('buy.reuses'),
    deal.ShopperAttribute !== ANY && wording('buy.shoppers', describeTest(selectorOf(deal, 'Shopper'))),
  ].filter((note) => typeof note === 'object');
  return {
    discount:
      deal.DiscountType === 'PercentOff'
        ? wording('words.percent', { value: token('number', deal.Discount) })
        : token('amount', deal.Discount),
    award: wording('buy.award', { count: deal.MaximumAwardedUnits, set: award }),
    condition:
      deal.MinimumBasis === 'ByAmount'
        ? wording('buy.perAmount', { amount: token('amount', deal.Minimum), set: condition })
        : wording('buy.perUnits', { count: Number(deal.Minimum), set: condition }),
    notes: notes.reduce((first, second) => wording('buy.notes', { first, second })),
  };
}

export const buyXGetY = defineBenefit({
  name: 'CartBuyXGetYAction',
  level: 'line',
  parameters,
  check: checkDeal,
  words,
  unmet,
  awards,
  shortfall(deal, basket) {
    const isUsed = (lot: Lot): boolean => lot.wasCondition || lot.awards.length > 0;
    const lines = linesIn('Award', deal, basket);
    const isTaken = [...lines, ...linesIn('Buy', deal, basket)].some((line) => line.lots.some(isUsed));
    if (lines.length > 0 && isTaken) return wording('buy.Consumed');
    return unmet(deal, basket) ?? wording('buy.MoreUnits', { count: 1, set: describeSet(selectorOf(deal, 'Award')) });
  },
});
