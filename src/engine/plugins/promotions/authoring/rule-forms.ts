import type { Context, Entity, Fields, Form } from '../../../core/index.ts';
import { labelled } from '../model.ts';
import type { Rule } from '../rules/rule.ts';

export const ruleLabel = (ctx: Context, name: string): string =>
  ctx.optionalTerm(`promotions.rules.${name}.label`) ?? name;

export function parameterFields(ctx: Context, { parameters }: Rule): Fields {
  return labelled(
    Object.fromEntries(Object.entries(parameters).map(([name, parameter]) => [name, parameter.field(ctx)])),
  );
}

/** The form of a rule's parameters: new, or with what is stored. */
export function parameterForm(ctx: Context, rule: Rule, stored?: Record<string, unknown>): Form {
  const values = Object.entries(rule.parameters).map(([name, parameter]): [string, unknown] => [
    name,
    stored ? (parameter.shown?.(stored[name]) ?? stored[name]) : parameter.initial,
  ]);
  return { fields: parameterFields(ctx, rule), values: Object.fromEntries(values) };
}

/** The answers as they are kept. An item that was not touched is not looked up again. */
export async function storedValues(
  ctx: Context,
  rule: Rule,
  promotion: Entity,
  { values, changed }: { values: Record<string, unknown>; changed: string[] },
  before?: Record<string, unknown>,
): Promise<Record<string, unknown>> {
  rule.check?.(values);
  const kept: Record<string, unknown> = {};
  for (const [name, parameter] of Object.entries(rule.parameters)) {
    const isUntouched = before && parameter.shown && !changed.includes(name);
    const value = isUntouched
      ? before[name]
      : ((await parameter.stored?.(ctx, values[name], { name, promotion, siblings: values })) ?? values[name]);
    if (value !== undefined) kept[name] = value;
  }
  return kept;
}
