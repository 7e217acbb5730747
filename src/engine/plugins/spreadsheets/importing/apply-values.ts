import {
  type Context,
  InvalidValue,
  type Phrase,
  Refusal,
  type RunProblem,
  type Subject,
} from '../../../core/index.ts';
import { type Group, VARIANT } from '../../catalog/index.ts';
import type { Entry, SourceValue } from '../model.ts';
import type { Column, Columns } from './columns.ts';
import { isStoredValue, showValue } from './field-values.ts';
import { addNote, type Plan } from './model.ts';

interface Cell {
  column: Column;
  source: SourceValue;
}

/** Its required fields are the names, which a new item always gets and an archive's item may lack. */
const DETAILS = 'Details';

export const problemAt = ({ line, column }: SourceValue, phrase: Phrase): RunProblem => ({
  key: phrase.key,
  values: phrase.values,
  line,
  column,
});

/** Gives the problem with a value that `field.decode` has thrown. */
export function valueProblem(error: unknown, label: string): Phrase {
  if (!(error instanceof InvalidValue)) throw error;
  return { key: error.key, values: { label, ...error.values } };
}

const isBlank = (wire: string): boolean => wire === '' || wire === '[]';

/** Puts the cells' values into `values`, and gives the cells that differ from what was there. */
function readCells(
  ctx: Context,
  plan: Plan,
  group: Group,
  cells: Cell[],
  values: Record<string, unknown>,
): (Cell & { before: unknown })[] {
  const sibling = (name: string): string =>
    cells.find(({ column }) => column.name === name)?.source.text ??
    group.fields[name]?.encode(values[name] ?? group.fields[name].empty) ??
    '';
  const changed = [];
  for (const { column, source } of cells) {
    const { name, field, label } = column;
    const before = values[name] ?? field.empty;
    if (isStoredValue(field, before, source.text)) continue;
    try {
      const value = source.text.trim() === '' ? field.empty : field.decode(source.text, sibling);
      const wire = field.encode(value);
      if (field.required && isBlank(wire)) throw new InvalidValue('values.Required');
      if (wire === field.encode(before)) continue;
      values[name] = value;
      changed.push({ column, source, before });
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      plan.errors.push(problemAt(source, error.about(ctx, label)));
    }
  }
  return changed;
}

function lackingField(group: Group, values: Record<string, unknown>): Phrase | undefined {
  if (group.name === DETAILS) return undefined;
  for (const name in group.fields) {
    const field = group.fields[name];
    if (field?.required && !field.readOnly && isBlank(field.encode(values[name] ?? field.empty)))
      return { key: 'values.Required', values: { label: group.label(name, field) } };
  }
  return undefined;
}

async function applyGroup(
  ctx: Context,
  plan: Plan,
  subject: Subject,
  group: Group,
  cells: Cell[],
  isNoted: boolean,
): Promise<boolean> {
  const values = group.read(subject);
  const errorCount = plan.errors.length;
  const changed = readCells(ctx, plan, group, cells, values);
  const [first] = changed;
  if (!first || plan.errors.length > errorCount) return false;
  const obstacle = first.column.forbidden ?? group.unavailable?.(subject) ?? lackingField(group, values);
  try {
    if (obstacle) throw new Refusal('invalid', [obstacle]);
    const doubts = await group.write(ctx, subject, { values, changed: changed.map(({ column }) => column.name) });
    for (const text of doubts)
      plan.warnings.push({ key: 'importing.warnings.Doubt', values: { text }, line: first.source.line });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const problem of error.problems)
      plan.errors.push(
        problemAt((cells.find(({ column }) => column.name === problem.property) ?? first).source, problem),
      );
    return false;
  }
  for (const { column, source, before } of isNoted ? changed : []) {
    const { label, field, name } = column;
    const change = { label, before: showValue(ctx, field, before), after: showValue(ctx, field, values[name]) };
    addNote(plan, source.line, change, subject.part?.Id);
  }
  return true;
}

/** Writes values into an item or a variant, with the checks and roles of their dialogs. True if any was a change. */
export async function applyValues(
  ctx: Context,
  columns: Columns,
  plan: Plan,
  subject: Subject,
  values: Entry['values'],
  isNoted: boolean,
): Promise<boolean> {
  const byGroup = new Map<Group, Cell[]>();
  for (const [key, source] of Object.entries(values)) {
    const column = columns.find(subject.page, key);
    if (column) {
      const cells = byGroup.get(column.group) ?? [];
      cells.push({ column, source });
      byGroup.set(column.group, cells);
    } else {
      plan.needs.push({
        key: `unused ${subject.page} ${key}`,
        warnings: [
          problemAt(source, {
            key: `importing.warnings.${subject.page === VARIANT ? 'NotForVariants' : 'NotForItems'}`,
          }),
        ],
      });
    }
  }
  let isChanged = false;
  // Whether a section applies can depend on another column, such as the tags, so those sections come last.
  const inOrder = [...byGroup].sort(([left], [right]) => Number('appliesTo' in left) - Number('appliesTo' in right));
  for (const [group, all] of inOrder) {
    // A file has every column for every row. Where the field is lacking, a blank must not clear a value that is kept.
    const cells = all.filter(
      ({ column, source }) => group.appliesTo?.(subject, column.name) !== false || source.text.trim(),
    );
    isChanged = (await applyGroup(ctx, plan, subject, group, cells, isNoted)) || isChanged;
  }
  return isChanged;
}
