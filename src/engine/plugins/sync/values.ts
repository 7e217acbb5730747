import {
  type Answers,
  type Context,
  decodeList,
  encodeList,
  type Field,
  type Fields,
  ORIGINAL_TYPES,
  readAnswers,
  Refusal,
  refuseValue,
  type Subject,
} from '../../core/index.ts';
import { columnName, type Group } from '../catalog/index.ts';

/** A blank cell leaves a value as it is, so clearing one takes a word. */
const CLEAR = '(clear)';

function wireText(field: Field<unknown>, cell: string): string {
  if (cell.toLowerCase() === CLEAR) return '';
  if (field.originalType !== ORIGINAL_TYPES.list || (cell.startsWith('[') && decodeList(cell))) return cell;
  return encodeList(cell.split(/[|\n]/.test(cell) ? /[|\n]/ : ','));
}

/** Reads texts by field name with the checks of a dialog. */
export function check(
  ctx: Context,
  fields: Fields,
  values: Record<string, unknown>,
  texts: [string, string][],
): Answers {
  const Properties = texts.map(([Name, Value]) => ({ Name, Value }));
  const view = { Name: '', Action: '', EntityId: '', EntityVersion: 0, ItemId: '', ChildViews: [], Policies: [] };
  return readAnswers(ctx, { fields, values }, { ...view, Properties });
}

export interface Written {
  isChanged: boolean;
  doubts: string[];
}

async function writeGroup(ctx: Context, group: Group, subject: Subject, texts: [string, string][]): Promise<Written> {
  const obstacle = group.unavailable?.(subject);
  if (obstacle) throw new Refusal('failed', [{ ...obstacle, property: texts[0]?.[0] }]);
  const answers = check(ctx, group.fields, group.read(subject), texts);
  const isChanged = answers.changed.length > 0;
  return { isChanged, doubts: isChanged ? await group.write(ctx, subject, answers) : [] };
}

/** Writes cells, by attribute key, into the subject. A refusal names every bad one by its key. */
export async function writeValues(
  ctx: Context,
  groups: Group[],
  subject: Subject,
  cells: Map<string, string>,
): Promise<Written> {
  const left = new Set(cells.keys());
  const written: Written = { isChanged: false, doubts: [] };
  const problems: Refusal['problems'] = [];
  for (const group of groups) {
    const texts = Object.entries(group.fields).flatMap(([name, field]): [string, string][] => {
      const key = columnName(group, name);
      return left.delete(key) ? [[name, wireText(field, cells.get(key) ?? '')]] : [];
    });
    if (texts.length === 0) continue;
    try {
      const { isChanged, doubts } = await writeGroup(ctx, group, subject, texts);
      written.isChanged ||= isChanged;
      written.doubts.push(...doubts);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(
        ...error.problems.map((it) => ({ ...it, property: it.property && columnName(group, it.property) })),
      );
    }
  }
  for (const key of left) problems.push(...refuseValue(key, 'sync.UnusedCell').problems);
  if (problems.length > 0) throw new Refusal('invalid', problems);
  return written;
}
