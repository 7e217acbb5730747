import { choice, type Context, type Entity, type Fields } from '../../../core/index.ts';
import { levelOf } from '../calculation/calculate.ts';
import { labelled, type RuleList, rulesIn, type StoredRule } from '../model.ts';
import type { Rule, Rules } from '../rules/rule.ts';
import { choicesOf } from '../views.ts';

/** Qualifications and benefits have the same dialogs and table. This is what differs. */
export interface RuleKind {
  /** The stem of its actions', views' and models' names. */
  noun: 'Qualification' | 'Benefit';
  list: RuleList;
  /** The property that names the rule. */
  property: 'Condition' | 'Action';
  rank: number;
  known(rules: Rules): ReadonlyMap<string, Rule>;
  /** Why a rule cannot be added to this promotion. */
  closedBecause?(ctx: Context, name: string, promotion: Entity, rules: Rules): string | undefined;
  /** Fields beside the rule's own parameters. */
  joiningFields?(ctx: Context, promotion: Entity, edited?: StoredRule): Fields;
}

const qualifications: RuleKind = {
  ...{ noun: 'Qualification', list: 'Qualifications', property: 'Condition', rank: 200 },
  known: (rules) => rules.qualifications,
  joiningFields(ctx, promotion, edited) {
    // The first one has nothing before it to join.
    const hidden = rulesIn(promotion, 'Qualifications')[0] === edited;
    return labelled({ ConditionOperator: choice(choicesOf(ctx, ['And', 'Or']), { required: true, hidden }) });
  },
};

const benefits: RuleKind = {
  ...{ noun: 'Benefit', list: 'Benefits', property: 'Action', rank: 300 },
  known: (rules) => rules.benefits,
  closedBecause(ctx, name, promotion, rules) {
    const level = levelOf({ benefits: rulesIn(promotion, 'Benefits') }, rules);
    return level && rules.benefits.get(name)?.level !== level ? ctx.t(`promotions.errors.Level.${level}`) : undefined;
  },
};

export const RULE_KINDS = [qualifications, benefits];
