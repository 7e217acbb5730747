import { alternativesOf } from '../calculation/eligibility.ts';
import type { Promotion } from '../calculation/types.ts';
import type { StoredRule } from '../model.ts';
import { type Rule, type Rules, sentenceOf } from '../rules/rule.ts';
import type { Speaker } from './speaker.ts';
import { itemList, type Wording, wording } from './wording.ts';

export function clauseOf(known: ReadonlyMap<string, Rule>, { Name, Values }: StoredRule): Wording {
  const rule = known.get(Name);
  return rule ? sentenceOf(rule, Values) : wording('sentence.unknown', { name: Name });
}

const chain = (key: string, parts: Wording[]): Wording =>
  parts.reduce((first, second) => wording(`sentence.${key}`, { first, second }));

function offerOf({ qualifications, benefits }: Promotion, rules: Rules): Wording {
  if (benefits.length === 0) return wording('sentence.nothing');
  const given = chain(
    'plus',
    benefits.map((benefit) => clauseOf(rules.benefits, benefit)),
  );
  if (qualifications.length === 0) return wording('sentence.always', { benefits: given });
  const alternatives = alternativesOf(qualifications).map((group) =>
    chain(
      'and',
      group.map((qualification) => clauseOf(rules.qualifications, qualification)),
    ),
  );
  return wording('sentence.conditional', { benefits: given, conditions: chain('or', alternatives) });
}

/** The whole promotion in plain words: what it gives and when, then a short sentence for each further limit. */
export function readBack(speaker: Speaker, promotion: Promotion, rules: Rules): Promise<string> {
  const { included, excluded, gifts } = promotion;
  const sentences = [
    offerOf(promotion, rules),
    gifts.length > 0 && wording('sentence.gifts', { items: itemList('conjunction', gifts), count: gifts.length }),
    included.length > 0 && wording('sentence.included', { items: itemList('disjunction', included) }),
    excluded.length > 0 && wording('sentence.excluded', { items: itemList('disjunction', excluded) }),
    promotion.needsCoupon && wording('sentence.coupon'),
    promotion.isExclusive && wording('sentence.exclusive'),
  ].filter((sentence) => sentence !== false);
  return speaker.say(chain('then', sentences));
}
