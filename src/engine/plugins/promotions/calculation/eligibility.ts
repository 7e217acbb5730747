import type { StoredRule } from '../model.ts';
import { type Rules, sentenceOf } from '../rules/rule.ts';
import { itemList, token, type Wording, wording } from '../wording/wording.ts';
import type { Basket } from './basket.ts';
import type { Cart, Promotion, Verdict } from './types.ts';

export type Refused = Pick<Verdict, 'outcome' | 'reason'>;

export function because(outcome: Verdict['outcome'], key: string = outcome, values?: Wording['values']): Refused {
  return { outcome, reason: wording(`reasons.${key}`, values) };
}

const on = (time: number): Wording['values'] => ({ date: token('instant', new Date(time).toISOString()) });

/** Why a promotion is not in force for this cart, whatever the cart holds. */
export function whyNotInForce(promotion: Promotion, cart: Cart): Refused | undefined {
  const { validFrom, validTo, disabledAt } = promotion;
  if (!cart.books.has(promotion.bookId)) return because('OtherCatalog');
  if (cart.date >= disabledAt) return because('Disabled', 'Disabled', on(disabledAt));
  if (cart.date >= validTo) return because('Ended', 'Ended', on(validTo));
  if (!promotion.isApproved && !cart.withDrafts) return because('NotApproved');
  if (cart.date < validFrom) return because('NotStarted', 'NotStarted', on(validFrom));
  return undefined;
}

/** `And` binds tighter than `Or`: each group is one way to qualify. */
export function alternativesOf(qualifications: StoredRule[]): StoredRule[][] {
  const groups: StoredRule[][] = [];
  for (const qualification of qualifications) {
    const group = qualification.ConditionOperator === 'Or' ? undefined : groups.at(-1);
    if (group) group.push(qualification);
    else groups.push([qualification]);
  }
  return groups;
}

/** What is missing on the way to qualify that lacks least; undefined when the promotion qualifies. */
export function shortfallOf({ qualifications }: Promotion, basket: Basket, rules: Rules): Wording | undefined {
  let nearest: StoredRule[] = [];
  for (const group of alternativesOf(qualifications)) {
    const unmet = group.filter(({ Name, Values }) => !rules.qualifications.get(Name)?.holds(Values, basket));
    if (unmet.length === 0) return undefined;
    if (nearest.length === 0 || unmet.length < nearest.length) nearest = unmet;
  }
  const reasons = nearest.map(({ Name, Values }) => {
    const rule = rules.qualifications.get(Name);
    if (!rule) return wording('reasons.UnknownRule', { name: Name });
    return rule.shortfall?.(Values, basket) ?? wording('reasons.OnlyIf', { clause: sentenceOf(rule, Values) });
  });
  return reasons.length > 0
    ? reasons.reduce((first, second) => wording('sentence.then', { first, second }))
    : undefined;
}

/** A benefit can have conditions of its own. One that meets them is enough. */
function unmetByBenefits({ benefits }: Promotion, basket: Basket, rules: Rules): Wording | undefined {
  const unknown = benefits.find(({ Name }) => !rules.benefits.has(Name));
  if (unknown) return wording('reasons.UnknownRule', { name: unknown.Name });
  // An exclusive draft that gives nothing yet must not push the others out.
  if (benefits.length === 0) return wording('sentence.nothing');
  const reasons = benefits.map(({ Name, Values }) => rules.benefits.get(Name)?.unmet?.(Values, basket));
  return reasons.every(Boolean) ? reasons[0] : undefined;
}

/** The first step of the evaluation, on the cart before any discount. */
export function whyNotKept(promotion: Promotion, basket: Basket, rules: Rules): Refused | undefined {
  const { included, excluded } = promotion;
  const notInForce = whyNotInForce(promotion, basket.cart);
  if (notInForce) return notInForce;

  const isInCart = (itemId: string): boolean => basket.linesOf(itemId).length > 0;
  const unwanted = excluded.find(isInCart);
  if (unwanted) return because('ItemsDoNotMatch', 'ExcludedItem', { item: token('item', unwanted) });
  if (included.length > 0 && !included.some(isInCart))
    return because('ItemsDoNotMatch', 'NeedsItem', { item: itemList('disjunction', included) });
  if (promotion.needsCoupon && !basket.cart.couponPromotions.includes(promotion.id)) return because('NeedsCoupon');

  const reason = shortfallOf(promotion, basket, rules) ?? unmetByBenefits(promotion, basket, rules);
  return reason && { outcome: 'NotQualified', reason };
}
