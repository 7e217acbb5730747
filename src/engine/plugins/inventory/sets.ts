import {
  addBlock,
  cell,
  choice,
  type Context,
  createEntity,
  defineAction,
  defineSection,
  defineTable,
  displayNameOf,
  type Entity,
  entityIdOf,
  entityLinkCell,
  entityRow,
  type EntityView,
  type Field,
  findEntity,
  findProperty,
  getForm,
  integer,
  multiLine,
  newEntity,
  pagePath,
  reference,
  refuseValue,
  text,
  textCell,
} from '../../core/index.ts';
import { CATALOG, defineAssignment, nameField } from '../catalog/index.ts';
import { DASHBOARD, PANELS, ROLES, SET, SETS_SCOPE } from './model.ts';
import { countRecords } from './records.ts';

const MAX_CHOICES = 100;

export const setDetails = defineSection({
  name: 'Details',
  pages: [SET],
  rank: 100,
  searchable: false,
  roles: ROLES,
  action: 'EditInventorySet',
  fields: {
    Name: nameField(50),
    DisplayName: text({ required: true, translatable: true }),
    Description: multiLine({ translatable: true }),
  },
});

export const hideFixedName = addBlock(getForm, {
  name: 'Inventory.HideName',
  when: (_, { action }) => action.name === setDetails.action,
  run: (_, { view }) => void Object.assign(findProperty(view, 'Name') ?? {}, { IsHidden: true }),
});

export const catalogs = defineAssignment({
  ownerType: SET,
  nameField: 'DefaultInventorySetName',
  panel: 'InventorySetCatalogs',
  paginate: 'PaginateInventorySetCatalogs',
  rank: 400,
  roles: ROLES,
});

/** The display names of the catalogs that sell from a set. */
export async function catalogTitles(ctx: Context, setId: string): Promise<string[]> {
  const names = await catalogs.catalogNames(ctx, setId);
  const found = await Promise.all(names.map((name) => findEntity(ctx, entityIdOf(CATALOG, name))));
  return found.flatMap((catalog) => (catalog ? displayNameOf(ctx, catalog) : []));
}

export async function setRow(ctx: Context, set: Entity): Promise<EntityView> {
  return entityRow(SET, set, [
    entityLinkCell(ctx, 'DisplayName', displayNameOf(ctx, set), set.Id, { label: 'columns.Name' }),
    textCell(ctx, 'Name', set.Name),
    textCell(ctx, 'Catalogs', (await catalogTitles(ctx, set.Id)).join(', '), { label: 'views.Catalogs' }),
    cell(ctx, 'Records', integer({ label: 'inventory.Records' }), await countRecords(ctx, set.Id)),
  ]);
}

export const setTable = defineTable({
  name: PANELS.sets,
  pages: [DASHBOARD],
  rank: 200,
  paginate: 'PaginateInventorySetList',
  load: (ctx, _, range) => ctx.store.entities.ofType(SET, ctx.audience, range),
  row: setRow,
});

export const addSet = defineAction({
  ...{ name: 'AddInventorySet', view: 'Details', pages: [DASHBOARD], roles: ROLES, icon: 'add' },
  effect: 'create',
  offers: [{ panel: PANELS.sets }],
  form: () => ({ fields: setDetails.fields }),
  async run(ctx, _, { values }) {
    const set = newEntity(ctx, SET, values.Name, values);
    if (await findEntity(ctx, set.Id)) throw refuseValue('Name', 'messages.EntityExists', { id: values.Name });
    return { saved: await createEntity(ctx, set), redirect: pagePath({ entityId: set.Id }) };
  },
});

export async function countSets(ctx: Context): Promise<number> {
  return (await ctx.store.entities.ofType(SET, ctx.audience, { skip: 0, top: 0 })).count;
}

/** A set's id: from a list, or by searching once a chain has too many stores for one. */
export async function setField(ctx: Context, label: string, exceptId = ''): Promise<Field<string>> {
  const { items, count } = await ctx.store.entities.ofType(SET, ctx.audience, { skip: 0, top: MAX_CHOICES });
  if (count > MAX_CHOICES) return reference({ scope: SETS_SCOPE, entityType: SET, required: true, label });
  const choices = items.map((set) => ({
    Name: set.Id,
    DisplayName: displayNameOf(ctx, set),
    DisabledReason: set.Id === exceptId ? ctx.t('inventory.messages.SameInventorySet') : undefined,
  }));
  return choice(choices, { required: true, label });
}

export async function pickedSet(ctx: Context, field: string, id: string): Promise<Entity> {
  const set = await findEntity(ctx, id);
  if (set?.Type !== SET) throw refuseValue(field, 'messages.EntityNotFound', { id });
  return set;
}
