import { type Context, deleteEntity, type Phrase, Refusal, refuseValue } from '../../core/index.ts';
import { attach, childOf, deleteCategory, ITEM, linkBetween } from '../catalog/index.ts';
import { addCategory, addItem, type Order, update } from './edits.ts';
import { isNote, squash, SUBJECT_COLUMNS } from './headers.ts';
import { type Cells, categoryIn, itemIn, placeIn, requiredCell } from './named.ts';

interface Change {
  name: string;
  /** The subject columns that it reads besides `Change` and `Catalog`. A refusal with no column goes to the first. */
  columns: string[];
  takesValues?: boolean;
  /** False if there was nothing to change. */
  apply(ctx: Context, order: Order): Promise<boolean | void>;
}

const CHANGES: Change[] = [
  { name: 'add category', columns: ['Category', 'Parent'], takesValues: true, apply: addCategory },
  { name: 'add item', columns: ['Item', 'Category'], takesValues: true, apply: addItem },
  {
    name: 'put item',
    columns: ['Item', 'Category'],
    apply: async (ctx, { cells }) => attach(ctx, await placeIn(ctx, cells), await itemIn(ctx, cells), 'Item'),
  },
  {
    name: 'take out item',
    columns: ['Item', 'Category'],
    async apply(ctx, { cells }) {
      const [parent, { Id }] = [await placeIn(ctx, cells), await itemIn(ctx, cells)];
      await ctx.store.relationships.remove(linkBetween(parent, await childOf(ctx, parent, Id, [ITEM])));
    },
  },
  {
    name: 'update item',
    columns: ['Variant', 'Item'],
    takesValues: true,
    apply: async (ctx, order) => update(ctx, order, await itemIn(ctx, order.cells)),
  },
  {
    name: 'update category',
    columns: ['Category'],
    takesValues: true,
    apply: async (ctx, order) => update(ctx, order, await categoryIn(ctx, order.cells)),
  },
  {
    name: 'delete item',
    columns: ['Item'],
    apply: async (ctx, { cells }) => deleteEntity(ctx, await itemIn(ctx, cells)),
  },
  {
    name: 'delete category',
    columns: ['Category'],
    apply: async (ctx, { cells }) => deleteCategory(ctx, await categoryIn(ctx, cells)),
  },
];

function changeIn(cells: Cells): Change {
  const cell = requiredCell(cells, 'Change');
  const change = CHANGES.find(({ name }) => squash(name) === squash(cell));
  if (change) return change;
  throw refuseValue('Change', 'sync.UnknownChange', {
    value: cell.slice(0, 80),
    known: CHANGES.map(({ name }) => name),
  });
}

export type Rules = Pick<Order, 'groups' | 'publish'>;

export interface Applied {
  isChanged: boolean;
  warnings: Phrase[];
}

/** Applies a row whole, or refuses it and leaves nothing of it behind. */
export async function applyRow(ctx: Context, cells: Cells, rules: Rules): Promise<Applied> {
  const change = changeIn(cells);
  const used = ['Change', 'Catalog', ...change.columns];
  const values = new Map([...cells].filter(([target]) => !used.includes(target) && !isNote(target)));
  // A cell is never passed over: `delete item` with a variant must not delete the whole item.
  const unused = [...values.keys()].find((target) => !change.takesValues || SUBJECT_COLUMNS.includes(target));
  if (unused) throw refuseValue(unused, 'sync.UnusedCell');
  const order: Order = { ...rules, cells, values, warnings: [] };
  try {
    const result = await ctx.store.attempt((store) => change.apply({ ...ctx, store }, order));
    return { isChanged: result !== false, warnings: order.warnings };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const column = change.columns.find((name) => cells.has(name));
    throw new Refusal(
      error.kind,
      error.problems.map((it) => ({ ...it, property: it.property ?? column })),
    );
  }
}
