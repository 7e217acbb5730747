import { randomUUID } from 'node:crypto';
import {
  boolean,
  type Context,
  defineAction,
  type FactSource,
  integer,
  plain,
  refuse,
  refuseValue,
  required,
  type Subject,
} from '../../../core/index.ts';
import { obstacle } from '../authoring/status.ts';
import { bookCatalogs } from '../books/catalogs.ts';
import { formatItemId, parseItemId } from '../calculation/item-ids.ts';
import { itemField, itemNameOf, pickedItem } from '../carts/items.ts';
import { LIMITS } from '../carts/request.ts';
import { AUTHORS, labelOf, SAVED_CART } from '../model.ts';
import { linesOf, type SavedLine } from './saved-cart.ts';

export const LINES_PANEL = 'CartLines';

const editing = { view: 'CartLine', pages: [SAVED_CART], roles: AUTHORS, effect: 'edit' } as const;
const Quantity = required(integer({ min: 1, max: LIMITS.quantity }));

function lineInRow({ entity, itemId }: Subject): SavedLine {
  const line = linesOf(entity).find(({ id }) => id === itemId);
  if (!line) throw refuse('notFound', 'messages.PartNotFound', { id: itemId, name: entity.DisplayName });
  return line;
}

const target = (ctx: Context, subject: Subject): Promise<string> => itemNameOf(ctx, lineInRow(subject).itemId);

/** Of several catalogs that list the item, the first that has promotions. */
async function cartItemId(ctx: Context, picked: string): Promise<string> {
  const { id, catalogName, catalogNames } = await pickedItem(ctx, 'ItemId', picked, []);
  const books = await Promise.all(catalogNames.map((name) => bookCatalogs.ownerIdOf(ctx, name)));
  return formatItemId({ ...parseItemId(id), catalog: catalogNames[books.findIndex(Boolean)] ?? catalogName });
}

const add = defineAction({
  ...{ ...editing, name: 'AddSavedCartLine', icon: 'add', offers: [{ panel: LINES_PANEL }] },
  unavailable: (_, { entity }) =>
    linesOf(entity).length < LIMITS.lines ? undefined : { ...obstacle('ListIsFull'), values: { max: LIMITS.lines } },
  form: () => ({
    fields: { ItemId: itemField, Quantity, IsGift: boolean({ ...labelOf('IsGift'), help: 'promotions.help.IsGift' }) },
    values: { Quantity: 1 },
  }),
  async run(ctx, { entity }, { values: { ItemId, Quantity: quantity, IsGift: isGift } }) {
    const itemId = await cartItemId(ctx, ItemId);
    const same = linesOf(entity).find((line) => line.itemId === itemId && line.isGift === isGift);
    if (!same) entity.Lines = [...linesOf(entity), { id: randomUUID().replaceAll('-', ''), itemId, quantity, isGift }];
    else if (same.quantity + quantity <= LIMITS.quantity) same.quantity += quantity;
    else throw refuseValue('Quantity', 'promotions.errors.TooManyUnits', { max: LIMITS.quantity });
  },
});

const edit = defineAction({
  ...{ ...editing, name: 'EditSavedCartLine', icon: 'edit', target },
  offers: [{ panel: LINES_PANEL, onRows: 'oneAtATime' }],
  form: (_, subject) => ({ fields: { Quantity }, values: { Quantity: lineInRow(subject).quantity } }),
  run(_, subject, { values }) {
    lineInRow(subject).quantity = values.Quantity;
  },
});

const remove = defineAction({
  ...{ ...editing, name: 'RemoveSavedCartLine', view: '', icon: 'delete', confirm: true, target },
  offers: [{ panel: LINES_PANEL, onRows: true }],
  run(_, subject) {
    const line = lineInRow(subject);
    subject.entity.Lines = linesOf(subject.entity).filter((other) => other !== line);
  },
});

export const lineActions = [add, edit, remove];

/** So that the history says that an edit changed the lines. */
export const lineFacts: FactSource = {
  pages: [SAVED_CART],
  facts: (_, { entity }) => [
    { key: 'Lines', label: `views.${LINES_PANEL}`, field: plain(), value: JSON.stringify(linesOf(entity)) },
  ],
};
