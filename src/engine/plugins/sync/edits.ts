import {
  type Context,
  createEntity,
  type Entity,
  newEntity,
  partSubject,
  type Phrase,
  publish,
  Refusal,
  refuseValue,
  saveEdit,
  Subject,
} from '../../core/index.ts';
import {
  attach,
  CATEGORY,
  categoryFriendlyId,
  editGroups,
  type GroupsByPage,
  ITEM,
  languageGroups,
  PRICES,
  VARIANT,
  writableGroups,
} from '../catalog/index.ts';
import { type Cells, placeIn, requiredCell } from './named.ts';
import { check, type Written, writeValues } from './values.ts';

/** One row, and how it is to be applied. */
export interface Order {
  cells: Cells;
  /** The cells of attributes. */
  values: Cells;
  groups: GroupsByPage;
  publish: boolean;
  warnings: Phrase[];
}

const [NAME, DISPLAY_NAME] = ['Details.Name', 'Details.DisplayName'];

export function groupsByPage(ctx: Context): GroupsByPage {
  const translations = ctx.shop.languages.slice(1).flatMap((language) => languageGroups(ctx, CATEGORY, language));
  const sections = editGroups(ctx, CATEGORY).filter(({ name }) => name !== PRICES);
  return { ...writableGroups(ctx), [CATEGORY]: [...sections, ...translations] };
}

/** The cell that becomes an id, under the rule of its field in the dialog that adds one. */
function newId(ctx: Context, { cells, groups }: Order, column: string, page: string, name: string): string {
  const id = requiredCell(cells, column);
  const field = groups[page]?.find((group) => group.name === 'Details')?.fields[name];
  if (!field) throw new Error(`${page} has no field ${name}`);
  check(ctx, { [column]: { ...field, readOnly: false, label: field.label ?? `properties.${name}` } }, {}, [
    [column, id],
  ]);
  return id;
}

async function write(ctx: Context, order: Order, subject: Subject): Promise<Written> {
  const written = await writeValues(ctx, order.groups[subject.page] ?? [], subject, order.values);
  order.warnings.push(...written.doubts.map((text) => ({ key: 'sync.Doubt', values: { text } })));
  return written;
}

async function add(ctx: Context, order: Order, entity: Entity, parent: Entity, column: string): Promise<void> {
  if ((await ctx.store.entities.heads(entity.Id)).length > 0)
    throw refuseValue(column, 'messages.EntityExists', { id: requiredCell(order.cells, column) });
  await write(ctx, order, new Subject(entity.Type, entity));
  const saved = await createEntity(ctx, entity);
  await attach(ctx, parent, saved, column);
  if (order.publish) await publish(ctx, saved);
}

export async function addCategory(ctx: Context, order: Order): Promise<void> {
  const parent = await placeIn(ctx, order.cells, 'Parent');
  const Name = newId(ctx, order, 'Category', CATEGORY, 'Name');
  const friendlyId = categoryFriendlyId(requiredCell(order.cells, 'Catalog'), Name);
  const category = newEntity(ctx, CATEGORY, friendlyId, { Name, DisplayName: Name, Description: '' });
  await add(ctx, order, category, parent, 'Category');
}

/** Either name stands in for the other. */
export async function addItem(ctx: Context, order: Order): Promise<void> {
  const parent = await placeIn(ctx, order.cells);
  const ProductId = newId(ctx, order, 'Item', ITEM, 'ProductId');
  const name = order.values.get(DISPLAY_NAME) ?? order.values.get(NAME);
  if (!name) throw refuseValue(DISPLAY_NAME, 'values.Required', { label: ctx.t('properties.DisplayName') });
  const values = new Map([[NAME, name], [DISPLAY_NAME, name], ...order.values]);
  try {
    await add(ctx, { ...order, values }, newEntity(ctx, ITEM, ProductId, { ProductId }), parent, 'Item');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isStandIn = (key = ''): boolean => values.has(key) && !order.values.has(key);
    const own = error.problems.filter(({ property }) => !isStandIn(property));
    throw own.length > 0 ? new Refusal(error.kind, own) : error;
  }
}

/** False if it had these values already. */
export async function update(ctx: Context, order: Order, origin: Entity): Promise<boolean> {
  const edited = structuredClone(origin);
  const variantId = order.cells.get('Variant');
  const subject = variantId ? partSubject(ctx, edited, VARIANT, variantId) : new Subject(edited.Type, edited);
  if (!(await write(ctx, order, subject)).isChanged) return false;
  const saved = await saveEdit(ctx, origin, edited);
  // Publishing a draft that was there would put someone's unapproved work live with it.
  if (order.publish && origin.Published) await publish(ctx, saved);
  else if (order.publish) order.warnings.push({ key: 'sync.StaysDraft' });
  return true;
}
