import { decodeInstant } from '../../../protocol/dates.ts';
import type { SubmittedView } from '../../../protocol/schemas.ts';
import { findProperty, sameName } from '../../../protocol/views.ts';
import type { Context } from '../context.ts';
import { type Field, type Fields, InvalidValue, labelTerm } from '../fields/field.ts';
import { type Problem, refuse, Refusal } from '../refusal.ts';
import type { Answers, Form } from './action.ts';

const MAX_ROWS = 1000;

/** Clients re-spell values that they did not touch: `True` for `true`, a month-first date for an ISO one. */
function isUntouched(sent: string, shown: string): boolean {
  if (sent === shown || (/^(true|false)$/.test(shown) && sameName(sent, shown))) return true;
  const instant = /^\d{4}-.*\+00:00$/.test(shown) ? decodeInstant(shown) : undefined;
  return instant !== undefined && instant.getTime() === decodeInstant(sent)?.getTime();
}

/** An untouched value is not checked again, so that imported data beyond today's limits blocks no other edit. */
function readValue(
  field: Field<unknown>,
  shown: unknown,
  sent: string | undefined,
  sibling: (name: string) => string,
): unknown {
  let value = shown;
  if (sent !== undefined && !isUntouched(sent, field.encode(shown))) {
    if (field.readOnly) throw new InvalidValue('messages.ReadOnlyValue');
    value = sent.trim() === '' ? field.empty : field.decode(sent, sibling);
  }
  if (field.required && !field.readOnly && ['', '[]'].includes(field.encode(value)))
    throw new InvalidValue('values.Required');
  return value;
}

function readFields(
  ctx: Context,
  fields: Fields,
  shown: Record<string, unknown>,
  view: SubmittedView,
  problems: Problem[],
  rowIndex?: number,
): Answers {
  const answers: Answers = { values: {}, changed: [] };
  const sibling = (name: string): string =>
    findProperty(view, name)?.Value ?? fields[name]?.encode(shown[name] ?? fields[name].empty) ?? '';
  for (const [name, field] of Object.entries(fields)) {
    const before = shown[name] ?? field.empty;
    try {
      const value = readValue(field, before, findProperty(view, name)?.Value, sibling);
      answers.values[name] = value;
      if (field.encode(value) !== field.encode(before)) answers.changed.push(name);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      const label = field.hidden ? name : ctx.t(labelTerm(name, field));
      problems.push({ ...error.about(ctx, label), property: name, rowIndex });
    }
  }
  return answers;
}

function readRows(ctx: Context, rows: NonNullable<Form['rows']>, view: SubmittedView, problems: Problem[]): Answers[] {
  if (rows.canAdd) {
    if (view.ChildViews.length > MAX_ROWS) throw refuse('invalid', 'messages.TooManyRows', { max: MAX_ROWS });
    return view.ChildViews.map((child, rowIndex) => readFields(ctx, rows.fields, {}, child, problems, rowIndex));
  }
  const { key: keyField = '' } = rows;
  const unmatched = [...rows.values];
  return view.ChildViews.map((child, rowIndex) => {
    const key = findProperty(child, keyField)?.Value ?? '';
    const index = unmatched.findIndex((row) => row[keyField] === key);
    const [shown] = index < 0 ? [] : unmatched.splice(index, 1);
    if (shown) return readFields(ctx, rows.fields, shown, child, problems, rowIndex);
    // At once, since a request can hold a million of them.
    throw new Refusal('invalid', [
      { key: 'messages.UnknownRow', values: { name: key.slice(0, 80) }, property: keyField, rowIndex },
    ]);
  });
}

/** Checks a submitted view against the engine's own copy of the form, and refuses it with every problem at once. */
export function readAnswers(ctx: Context, form: Form, view: SubmittedView): Answers & { rows: Answers[] } {
  const problems: Problem[] = [];
  const answers = readFields(ctx, form.fields, form.values ?? {}, view, problems);
  const rows = form.rows ? readRows(ctx, form.rows, view, problems) : [];
  if (problems.length > 0) throw new Refusal('invalid', problems);
  return { ...answers, rows };
}
