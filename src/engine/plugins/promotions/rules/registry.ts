import {
  addBlock,
  type BlockChange,
  type Claim,
  type Context,
  definePipeline,
  runPipeline,
} from '../../../core/index.ts';
import { benefits } from './benefits.ts';
import { buyXGetY } from './buy-x-get-y/benefit.ts';
import { cartQualifications } from './cart-qualifications.ts';
import type { Benefit, Qualification, Rule, Rules } from './rule.ts';
import { settingQualifications } from './setting-qualifications.ts';
import { shopperQualifications } from './shopper-qualifications.ts';
import { stockQualifications } from './stock-qualifications.ts';

export interface RuleSet {
  qualifications?: Qualification[];
  benefits?: Benefit[];
}

function enter<Kind extends Rule>(known: Map<string, Kind>, added: Kind[] = []): void {
  for (const rule of added) {
    if (known.has(rule.name)) throw new Error(`The promotion rule ${rule.name} is declared twice`);
    known.set(rule.name, rule);
  }
}

function extend(rules: Rules, set: RuleSet): Rules {
  enter(rules.qualifications, set.qualifications);
  enter(rules.benefits, set.benefits);
  return rules;
}

export function builtInRules(): Rules {
  const qualifications = [cartQualifications, shopperQualifications, settingQualifications, stockQualifications].flat();
  return extend(
    { qualifications: new Map(), benefits: new Map() },
    { qualifications, benefits: [...benefits, buyXGetY] },
  );
}

export const listRules = definePipeline<Rules>('ListPromotionRules');

/** The block with which another plugin adds its qualifications and benefits. */
export function addPromotionRules(name: string, set: RuleSet): BlockChange {
  const claims = claimsOf([...(set.qualifications ?? []), ...(set.benefits ?? [])]);
  return { ...addBlock(listRules, { name, run: (_, rules) => void extend(rules, set) }), claims };
}

const claimsOf = (rules: Rule[]): Claim[] => rules.map(({ name }) => ({ kind: 'rule', name }));

export function builtInClaims(): Claim[] {
  const rules = builtInRules();
  return claimsOf([...rules.qualifications.values(), ...rules.benefits.values()]);
}

export function rulesOf(ctx: Context): Promise<Rules> {
  return runPipeline(ctx, listRules, builtInRules());
}
