import {
  type Action,
  boolean,
  cell,
  choice,
  type Context,
  defineAction,
  defineStep,
  defineTable,
  displayNameOf,
  type Form,
  type PagedTable,
  pageOf,
  type Phrase,
  refuse,
  refuseValue,
  statusCell,
  type Subject,
  textCell,
  textOf,
} from '../../../core/index.ts';
import { stockOf } from '../../catalog/index.ts';
import { catalogChoices } from '../books/book.ts';
import { formatItemId, parseItemId } from '../calculation/item-ids.ts';
import { itemField, itemNameOf, type Located, pickedItem, readItemId, sellableName } from '../carts/items.ts';
import { AUTHORS, bookIdOf, type ItemList, itemsIn, labelOf, type ListedItem, PROMOTION } from '../model.ts';
import { levelIn } from '../rules/stock-qualifications.ts';
import { partRow } from '../views.ts';
import { isDraft, obstacle, unlessDraft } from './status.ts';

const MAX_ITEMS = 500;

interface ListDefinition {
  list: ItemList;
  view: string;
  add: string;
  remove: string;
  paginate: string;
  rank: number;
  canExclude: boolean;
  check?(ctx: Context, item: Located): Promise<void>;
}

async function catalogForm(ctx: Context, { entity }: Subject): Promise<Form> {
  const catalogs = await catalogChoices(ctx, bookIdOf(entity));
  return { fields: { Catalog: choice(catalogs, { required: true }) }, values: { Catalog: catalogs[0]?.Name } };
}

const selectCatalog = defineStep({ name: 'SelectCatalog', form: catalogForm });

async function whyNotAdd(ctx: Context, subject: Subject, list: ItemList): Promise<Phrase | undefined> {
  const { entity } = subject;
  if (!isDraft(entity)) return unlessDraft(ctx, subject);
  if (itemsIn(entity, list).length >= MAX_ITEMS) return { ...obstacle('ListIsFull'), values: { max: MAX_ITEMS } };
  return (await catalogChoices(ctx, bookIdOf(entity))).length === 0 ? obstacle('BookHasNoCatalog') : undefined;
}

function listedAt(ctx: Context, { entity, itemId }: Subject, list: ItemList): ListedItem {
  const listed = itemsIn(entity, list).find((item) => item.ItemId === itemId);
  if (listed) return listed;
  throw refuse('notFound', 'messages.NotThere', { child: itemId, parent: displayNameOf(ctx, entity) });
}

function actionsFor(definition: ListDefinition): Action[] {
  const { list, view, canExclude } = definition;
  const editing = { pages: [PROMOTION], roles: AUTHORS, effect: 'edit' } as const;
  const add = defineAction({
    ...{ ...editing, name: definition.add, view, icon: 'add' },
    // People get a single form. Scripts may pick the catalog in a step of its own.
    ...(canExclude && { after: selectCatalog, alsoAlone: true }),
    offers: [{ panel: list, alone: true }],
    unavailable: (ctx, subject) => whyNotAdd(ctx, subject, list),
    async form(ctx, subject, { earlier }) {
      const first = 'Catalog' in earlier ? undefined : await catalogForm(ctx, subject);
      const Excluded = boolean({ required: true, ...labelOf('Excluded'), help: 'promotions.help.Excluded' });
      return {
        fields: { ...first?.fields, ItemId: itemField, ...(canExclude && { Excluded }) },
        values: first?.values,
      };
    },
    async run(ctx, { entity }, { values, earlier }) {
      const answers: Record<string, unknown> = { ...earlier, ...values };
      const ref = { ...readItemId(textOf(answers, 'ItemId')), catalog: textOf(answers, 'Catalog') };
      const item = await pickedItem(ctx, 'ItemId', formatItemId(ref), []);
      if (itemsIn(entity, list).some(({ ItemId }) => ItemId === item.id))
        throw refuseValue('ItemId', 'promotions.errors.AlreadyListed', { name: sellableName(ctx, item) });
      await definition.check?.(ctx, item);
      entity[list] = [...itemsIn(entity, list), { ItemId: item.id, Excluded: answers.Excluded === true }];
    },
  });
  const remove = defineAction({
    ...{ ...editing, name: definition.remove, view: '', icon: 'delete', confirm: true },
    offers: [{ panel: list, onRows: true }],
    unavailable: unlessDraft,
    target: (ctx, subject) => itemNameOf(ctx, listedAt(ctx, subject, list).ItemId),
    run(ctx, subject) {
      const listed = listedAt(ctx, subject, list);
      subject.entity[list] = itemsIn(subject.entity, list).filter((item) => item !== listed);
    },
  });
  return [add, remove];
}

function tableFor({ list, view, rank, paginate, remove, canExclude }: ListDefinition): PagedTable {
  return defineTable({
    ...{ name: list, pages: [PROMOTION], rank, paginate },
    load: (_, { entity }, range) => pageOf(itemsIn(entity, list), range),
    async row(ctx, { ItemId, Excluded = false }, { entity }) {
      const { productId, variantId } = parseItemId(ItemId);
      const Text = ctx.t(Excluded ? 'promotions.texts.Excluded' : 'promotions.texts.Included');
      const standing = [
        statusCell(ctx, { Text, Tone: Excluded ? 'critical' : 'positive' }),
        cell(ctx, 'Excluded', boolean({ hidden: true }), Excluded),
      ];
      const properties = [
        textCell(ctx, 'ItemId', ItemId, { hidden: true }),
        textCell(ctx, 'SellableItem', await itemNameOf(ctx, ItemId)),
        textCell(ctx, 'ProductId', variantId || productId),
        ...(canExclude ? standing : []),
      ];
      return partRow(view, entity, ItemId, properties, isDraft(entity) ? [] : [remove]);
    },
  });
}

const DEFINITIONS: ListDefinition[] = [
  {
    ...{ list: 'Items', view: 'ItemDetails', add: 'AddItem', remove: 'RemoveItem' },
    ...{ paginate: 'PaginatePromotionItems', rank: 400, canExclude: true },
  },
  {
    ...{ list: 'FreeGifts', view: 'FreeGiftDetails', add: 'AddFreeGift', remove: 'RemoveFreeGift' },
    ...{ paginate: 'PaginateFreeGifts', rank: 500, canExclude: false },
    async check(ctx, gift) {
      if (gift.item.IsBundle) throw refuseValue('ItemId', 'promotions.errors.GiftIsBundle');
      if (levelIn(await stockOf(ctx, gift)).quantity === 0)
        throw refuseValue('ItemId', 'promotions.errors.GiftOutOfStock', { name: sellableName(ctx, gift) });
    },
  },
];

export const itemListActions = DEFINITIONS.flatMap(actionsFor);
export const itemListTables = DEFINITIONS.map(tableFor);
