import { ENTITY_LINK, HIDDEN, INTEGER, property, row, table, view } from '../build.ts';
import type { Action, Context, Entity, State, Values, View } from '../types.ts';

export const ofType = (state: State, type: string) =>
  Object.values(state.entities).filter((each) => each.type === type);

/** A row whose first column links to the entity. */
export const entityRow = (target: Entity, ...columns: string[]): View => ({
  ...row(
    'Summary',
    { Id: target.id, ...Object.fromEntries(columns.map((name) => [name, target.values[name] ?? null])) },
    { [columns[0]!]: ENTITY_LINK },
  ),
  EntityVersion: target.entityVersion,
});

export const pagingProperties = () => [
  property('Skip', '0', { IsHidden: true, ...INTEGER }),
  property('Top', '10', { IsHidden: true, ...INTEGER }),
  property('TopOptions', '[\r\n  5,\r\n  10,\r\n  25,\r\n  100\r\n]', { ...HIDDEN, OriginalType: 'List' }),
];

export const countProperty = (rows: unknown[]) => property('Count', String(rows.length), { ...HIDDEN, ...INTEGER });

export const slice = <Row>(rows: Row[], { Skip, Top }: Partial<Values>) =>
  rows.slice(Number(Skip), Top ? Number(Skip) + Number(Top) : undefined);

export const pagedTable = (name: string, rows: View[], more: Partial<View>, { counted = true } = {}) =>
  view(name, {
    ...table(name, rows.slice(0, 10)),
    Properties: [property('ListName', name, HIDDEN), ...pagingProperties(), ...(counted ? [countProperty(rows)] : [])],
    ...more,
  });

/** Appends to the submitted rows, as the stock handler does, and answers without the table's actions. */
export const paginate = (rows: (context: Context, values: Values) => View[]): Action => ({
  view: '',
  unlocked: true,
  run: (context, values, submitted) => ({
    view: {
      ...submitted,
      Policies: [],
      ChildViews: [...(submitted.ChildViews ?? []), ...slice(rows(context, values), values)],
    },
  }),
});

export const listOf = (owner: Entity, name: string) => (owner.lists[name] ??= []);

export const selected = ({ entity, itemId }: Context, list: string) =>
  listOf(entity, list).find(({ Id }) => Id === itemId);

export function removeSelected({ entity, itemId }: Context, list: string) {
  entity.lists[list] = listOf(entity, list).filter(({ Id }) => Id !== itemId);
}

export const save = ({ entity }: Context, values: Values) => void Object.assign(entity.values, values);
