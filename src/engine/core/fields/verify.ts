import type { Context } from '../context.ts';
import { type Problem, Refusal } from '../refusal.ts';
import { type Fields, InvalidValue, labelTerm } from './field.ts';

/** Runs `verify` on the changed values, and refuses with every problem at once. `before` is what was stored. */
export async function verifyValues(
  ctx: Context,
  fields: Fields,
  { values, changed }: { values: Record<string, unknown>; changed: readonly string[] },
  before: Record<string, unknown> = {},
  rowIndex?: number,
): Promise<void> {
  const problems: Problem[] = [];
  for (const name of changed) {
    const field = fields[name];
    try {
      await field?.verify?.(ctx, values[name], before[name]);
    } catch (error) {
      if (!field || !(error instanceof InvalidValue)) throw error;
      problems.push({ ...error.about(ctx, ctx.t(labelTerm(name, field))), property: name, rowIndex });
    }
  }
  if (problems.length > 0) throw new Refusal('invalid', problems);
}
