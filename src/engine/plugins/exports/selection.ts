import {
  type Context,
  decodeList,
  definePipeline,
  displayNameOf,
  type Entity,
  entityIdOf,
  findEntity,
  refuse,
  refuseValue,
  runPipeline,
} from '../../core/index.ts';
import { CATALOG, CATEGORY, HIERARCHY_LINKS, ITEM, linkType } from '../catalog/index.ts';
import { LISTS, type ListValues, type ProductSelection } from './model.ts';

const MOST_CATALOGS_NAMED = 50;

async function ownerOf(ctx: Context, { Owner: id = '' }: ListValues, types: string[]): Promise<Entity> {
  const owner = await findEntity(ctx, id);
  if (!owner || !types.includes(owner.Type)) throw refuse('notFound', 'messages.EntityNotFound', { id });
  return owner;
}

/** The products at any depth of a catalog; without a name, all that there are. */
export async function catalogSelection(ctx: Context, name?: string): Promise<ProductSelection> {
  const { audience, store } = ctx;
  const all = { term: '', types: [ITEM], audience, order: { by: 'id', direction: 'asc' } } as const;
  if (name === undefined) return { title: ctx.t('exports.Products'), ids: await store.search.ids(all) };
  const catalog = await findEntity(ctx, entityIdOf(CATALOG, name));
  if (!catalog) {
    const { items } = await store.entities.ofType(CATALOG, audience, { skip: 0, top: MOST_CATALOGS_NAMED });
    const known = items.map(({ FriendlyId }) => FriendlyId);
    throw refuse('notFound', `transfer.errors.${known.length > 0 ? 'UnknownCatalog' : 'NothingToExport'}`, {
      name,
      known,
    });
  }
  const ids = await store.search.ids({ ...all, where: { below: catalog.Id, links: HIERARCHY_LINKS } });
  return { title: displayNameOf(ctx, catalog), ids, catalog: catalog.FriendlyId };
}

type Select = (ctx: Context, values: ListValues) => Promise<ProductSelection>;

const SELECTORS: Record<string, Select> = {
  [LISTS.catalog]: async (ctx, values) => catalogSelection(ctx, (await ownerOf(ctx, values, [CATALOG])).FriendlyId),
  async [LISTS.children](ctx, values) {
    const parent = await ownerOf(ctx, values, [CATALOG, CATEGORY]);
    const links = await ctx.store.relationships.from(parent.Id, [linkType(parent.Type, ITEM)]);
    return { title: displayNameOf(ctx, parent), ids: links.map(({ targetId }) => targetId) };
  },
  async [LISTS.variants](ctx, values) {
    const item = await ownerOf(ctx, values, [ITEM]);
    return { title: displayNameOf(ctx, item), ids: [item.Id] };
  },
  [LISTS.search]: async ({ t, store, audience }, { Term: term = '' }) => ({
    title: t('views.SearchResults'),
    ids: await store.search.ids({ term, types: [ITEM], audience }),
  }),
};

/** A plugin with a list of products of its own adds a block that answers for its `List`. */
export const selectProducts = definePipeline<{ values: ListValues; selection?: ProductSelection }>(
  'SelectProducts',
  Object.entries(SELECTORS).map(([list, select]) => ({
    name: `Exports.${list}`,
    when: (_, { values }) => values.List === list,
    run: async (ctx, state) => void (state.selection = await select(ctx, state.values)),
  })),
);

export async function selectionOf(ctx: Context, values: ListValues): Promise<ProductSelection> {
  const { selection } = await runPipeline(ctx, selectProducts, { values });
  if (!selection) throw refuseValue('List', 'exports.UnknownList');
  if (!values.Selected) return selection;
  const selected = new Set(decodeList(values.Selected));
  return values.List === LISTS.variants
    ? { ...selection, variantIds: [...selected] }
    : { ...selection, ids: selection.ids.filter((id) => selected.has(id)) };
}
