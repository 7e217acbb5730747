import {
  type Context,
  type EntityView,
  makePolicy,
  makeView,
  missingRole,
  notice,
  readOnlyEnvironment,
  type SheetRow,
  statusOf,
  type Subject,
  textCell,
  toProperty,
  type ViewProperty,
} from '../../core/index.ts';
import { columnName, type Group, readGroups } from '../catalog/index.ts';
import { isScheduled } from '../workflow/index.ts';
import { labelOf, MAX_ROWS } from './sources.ts';

export const SAVE_PATH = '/api/SaveSheet';

/** Columns that belong to no group, and are only shown. */
export function shownColumn(ctx: Context, name: 'Label' | 'Id' | 'Status'): ViewProperty {
  return textCell(ctx, name, '', { label: `sheet.columns.${name}` });
}

/** Leaves out the groups that no row has. */
export function groupsInUse(groups: Group[], subjects: Subject[]): Group[] {
  return groups.filter((group) => !group.appliesTo || subjects.some((subject) => group.appliesTo?.(subject)));
}

export function columnsOf(ctx: Context, group: Group): ViewProperty[] {
  const obstacle = missingRole(ctx, group.roles) ?? readOnlyEnvironment(ctx);
  const why = obstacle ? [makePolicy('HelpPolicy', { Text: ctx.t(obstacle.key, obstacle.values) })] : [];
  return Object.entries(group.fields).flatMap(([name, field]) => {
    if (field.hidden || field.fixed) return [];
    const property = toProperty(ctx, name, field);
    return {
      ...property,
      Name: columnName(group, name),
      DisplayName: group.label(name, field),
      IsReadOnly: property.IsReadOnly || obstacle !== undefined,
      Policies: [...why, ...property.Policies],
    };
  });
}

async function rowOf(ctx: Context, groups: Group[], subject: Subject): Promise<SheetRow> {
  const { entity, part } = subject;
  const locks = groups.flatMap((group) => {
    const closed = group.unavailable?.(subject);
    return Object.entries(group.fields).flatMap(([name, field]) => {
      const lacks = group.appliesTo?.(subject, name) === false;
      const why = lacks ? { key: 'sections.NoSuchField', values: { label: group.label(name, field) } } : closed;
      return why ? [[columnName(group, name), ctx.t(why.key, why.values)] as const] : [];
    });
  });
  const Label = labelOf(ctx, subject);
  const shown = { Label, Id: part?.Id ?? entity.FriendlyId, Status: (await statusOf(ctx, entity)).Text };
  return {
    ...{ EntityId: entity.Id, ItemId: part?.Id ?? '', Version: String(entity.Version), Label },
    Values: { ...readGroups(groups, subject), ...shown },
    ...(part && { PartView: subject.page }),
    ...(locks.length > 0 && { Locked: Object.fromEntries(locks) }),
  };
}

export interface SheetContent {
  key: string;
  groups: Group[];
  columns: ViewProperty[];
  subjects: Subject[];
  sources?: Record<string, string>;
  emptyTerm: string;
  note?: string;
}

export async function sheetView(ctx: Context, content: SheetContent): Promise<EntityView> {
  const { key, groups, columns, subjects, emptyTerm, note } = content;
  const Rows: SheetRow[] = [];
  for (const subject of subjects.slice(0, MAX_ROWS)) Rows.push(await rowOf(ctx, groups, subject));
  const closed = readOnlyEnvironment(ctx);
  return makeView('Cells', {
    DisplayName: ctx.t('views.SheetRows'),
    UiHint: 'Sheet',
    Properties: columns,
    Policies: [
      makePolicy('SheetPolicy', {
        ...{ Key: key, Rows, Sources: content.sources, SavePath: SAVE_PATH },
        ...{ SubmitLabel: ctx.t('sheet.SaveAndSubmit'), EmptyText: ctx.t(emptyTerm) },
      }),
      ...(closed ? [notice(ctx.t(closed.key, closed.values))] : note ? [notice(note)] : []),
      ...(subjects.some(({ entity }) => isScheduled(entity)) ? [notice(ctx.t('sheet.HasScheduled'), 'Warning')] : []),
      ...(subjects.length > MAX_ROWS ? [notice(ctx.t('sheet.Cut', { max: MAX_ROWS }), 'Warning')] : []),
    ],
  });
}
