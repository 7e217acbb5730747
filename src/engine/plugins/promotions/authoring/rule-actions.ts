import { randomUUID } from 'node:crypto';
import {
  type Action,
  choice,
  type Context,
  defineAction,
  defineStep,
  displayNameOf,
  type Entity,
  type Form,
  refuse,
  type Subject,
  textOf,
} from '../../../core/index.ts';
import { AUTHORS, labelOf, PROMOTION, rulesIn, type StoredRule } from '../model.ts';
import { rulesOf } from '../rules/registry.ts';
import type { Rule } from '../rules/rule.ts';
import { stockModel } from '../views.ts';
import { dealActions, isDeal, OUTLINE_STEP } from './deal-actions.ts';
import { parameterForm, ruleLabel, storedValues } from './rule-forms.ts';
import { RULE_KINDS, type RuleKind } from './rule-kinds.ts';
import { obstacle, unlessDraft } from './status.ts';

const MAX_RULES = 25;

async function ruleNamed(ctx: Context, kind: RuleKind, name: string): Promise<Rule> {
  const rule = kind.known(await rulesOf(ctx)).get(name);
  if (!rule) throw refuse('failed', 'promotions.reasons.UnknownRule', { name });
  return rule;
}

function ruleInRow(ctx: Context, { list }: RuleKind, { entity, itemId }: Subject): StoredRule {
  const stored = rulesIn(entity, list).find(({ Id }) => Id === itemId);
  if (!stored) throw refuse('notFound', 'messages.PartNotFound', { id: itemId, name: displayNameOf(ctx, entity) });
  return stored;
}

function secondStep(ctx: Context, kind: RuleKind, rule: Rule, promotion: Entity, edited?: StoredRule): Form {
  const { fields, values } = parameterForm(ctx, rule, edited?.Values);
  if (!kind.joiningFields) return { fields, values };
  return {
    fields: { ...kind.joiningFields(ctx, promotion, edited), ...fields },
    values: { ConditionOperator: edited?.ConditionOperator ?? 'And', ...values },
  };
}

function actionsFor(kind: RuleKind): Action[] {
  const { noun, list, property } = kind;
  const editing = { view: `${noun}Details`, pages: [PROMOTION], roles: AUTHORS, effect: 'edit' } as const;
  const joining = (values: Record<string, unknown>): Partial<StoredRule> =>
    kind.joiningFields ? { ConditionOperator: textOf(values, 'ConditionOperator') } : {};

  const select = defineStep({
    name: `Select${noun}`,
    async form(ctx, { entity }) {
      const rules = await rulesOf(ctx);
      const choices = [...kind.known(rules).keys()].map((Name) => ({
        Name,
        DisplayName: ruleLabel(ctx, Name),
        DisabledReason: kind.closedBecause?.(ctx, Name, entity, rules),
      }));
      return { fields: { [property]: choice(choices, { required: true, ...labelOf(property) }) } };
    },
    next: (answers) => (isDeal(answers[property]) ? OUTLINE_STEP : `Add${noun}`),
  });

  const add = defineAction({
    ...{ ...editing, name: `Add${noun}`, icon: 'add', after: select, offers: [{ panel: list }] },
    unavailable: (ctx, subject) =>
      unlessDraft(ctx, subject) ??
      (rulesIn(subject.entity, list).length < MAX_RULES
        ? undefined
        : { ...obstacle('ListIsFull'), values: { max: MAX_RULES } }),
    form: async (ctx, { entity }, { earlier }) =>
      secondStep(ctx, kind, await ruleNamed(ctx, kind, textOf(earlier, property)), entity),
    async run(ctx, { entity }, answers) {
      const rule = await ruleNamed(ctx, kind, textOf(answers.earlier, property));
      const Id = randomUUID().replaceAll('-', '');
      const Values = await storedValues(ctx, rule, entity, answers);
      entity[list] = [...rulesIn(entity, list), { Id, Name: rule.name, ...joining(answers.values), Values }];
      return { models: [stockModel(`Promotions.${noun}Added`, { [`${noun}Id`]: Id })] };
    },
  });

  const edit = defineAction({
    ...{ ...editing, name: `Edit${noun}`, icon: 'edit', unavailable: unlessDraft },
    offers: [{ panel: list, onRows: 'oneAtATime' }],
    async form(ctx, subject): Promise<Form> {
      const stored = ruleInRow(ctx, kind, subject);
      const { Name } = stored;
      const { fields, values } = secondStep(ctx, kind, await ruleNamed(ctx, kind, Name), subject.entity, stored);
      const named = choice([{ Name, DisplayName: ruleLabel(ctx, Name) }], { readOnly: true, ...labelOf(property) });
      return { fields: { [property]: named, ...fields }, values: { [property]: Name, ...values } };
    },
    async run(ctx, subject, answers) {
      const stored = ruleInRow(ctx, kind, subject);
      const rule = await ruleNamed(ctx, kind, stored.Name);
      const Values = await storedValues(ctx, rule, subject.entity, answers, stored.Values);
      Object.assign(stored, joining(answers.values), { Values });
    },
  });

  const remove = defineAction({
    ...{ ...editing, name: `Delete${noun}`, view: '', icon: 'delete', confirm: true, unavailable: unlessDraft },
    offers: [{ panel: list, onRows: true, emphasis: 'danger' }],
    target: (ctx, subject) => ruleLabel(ctx, ruleInRow(ctx, kind, subject).Name),
    run(ctx, subject) {
      const stored = ruleInRow(ctx, kind, subject);
      const all = rulesIn(subject.entity, list);
      // "A, or B and C" without B is "A, or C": the next one takes over the start of the alternative.
      const next = all[all.indexOf(stored) + 1];
      if (next && stored.ConditionOperator === 'Or') next.ConditionOperator = 'Or';
      subject.entity[list] = all.filter((rule) => rule !== stored);
    },
  });

  return [add, edit, ...(noun === 'Benefit' ? dealActions(add, edit) : []), remove];
}

export const ruleActions = RULE_KINDS.flatMap(actionsFor);
