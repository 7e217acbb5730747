import {
  type Context,
  type Entity,
  readAnswers,
  Refusal,
  refuse,
  requireRole,
  type SheetChange,
  Subject,
} from '../../core/index.ts';
import { columnName, type Group, type GroupsByPage, groupsOf, ITEM, VARIANT, variantsOf } from '../catalog/index.ts';

export function subjectOfRow(entity: Entity, { ItemId }: SheetChange): Subject {
  if (!ItemId) return new Subject(ITEM, entity);
  const variant = variantsOf(entity).find(({ Id }) => Id === ItemId);
  if (!variant) throw refuse('notFound', 'messages.PartNotFound', { id: ItemId, name: entity.DisplayName });
  return new Subject(VARIANT, entity, ItemId, variant);
}

async function applyGroup(
  ctx: Context,
  group: Group,
  subject: Subject,
  sent: SheetChange['Values'],
): Promise<string[]> {
  const Properties = Object.keys(group.fields).flatMap((Name) => {
    const Value = sent[columnName(group, Name)];
    return Value === undefined ? [] : { Name, Value };
  });
  if (Properties.length === 0) return [];
  requireRole(ctx, group.roles);
  const obstacle = group.unavailable?.(subject);
  if (obstacle) throw new Refusal('failed', [obstacle]);
  const view = {
    Name: group.name,
    Action: '',
    EntityId: '',
    EntityVersion: 0,
    ItemId: '',
    ChildViews: [],
    Policies: [],
  };
  try {
    const form = { fields: group.fields, values: group.read(subject) };
    return await group.write(ctx, subject, readAnswers(ctx, form, { ...view, Properties }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const atColumns = error.problems.map((it) => ({ ...it, property: it.property && columnName(group, it.property) }));
    throw new Refusal(error.kind, atColumns);
  }
}

/** Writes a row's values into `entity`, with the checks of their dialogs. Gives any warnings. */
export async function applyRow(
  ctx: Context,
  byPage: GroupsByPage,
  entity: Entity,
  row: SheetChange,
): Promise<string[]> {
  const subject = subjectOfRow(entity, row);
  const groups = groupsOf(ctx, byPage, subject);
  const known = groups.flatMap((group) => Object.keys(group.fields).map((name) => columnName(group, name)));
  const unknown = Object.keys(row.Values).find((name) => !known.includes(name));
  if (unknown !== undefined) throw refuse('invalid', 'sheet.UnknownColumn', { name: unknown.slice(0, 80) });
  const warnings: string[] = [];
  for (const group of groups) warnings.push(...(await applyGroup(ctx, group, subject, row.Values)));
  return warnings;
}
