import {
  BUSINESS_USER,
  type Context,
  displayNameOf,
  type Entity,
  loadEntity,
  makePolicy,
  makeView,
  missingRole,
  type Page,
  pagePath,
  pagingProperties,
  type Query,
  type Range,
  readOnlyEnvironment,
  readRange,
  requireRole,
  submittedText,
  type SubmittedView,
} from '../../core/index.ts';
import { CATALOG, CATEGORY, EDITORS, linkType } from '../catalog/index.ts';
import { TREE_LINKS } from './model.ts';
import { MOVE } from './move.ts';

export const TREE = 'GetCatalogTree';
const PAGE_SIZE = '100';

/** The page that was asked for, else the one that holds the child named in `Reveal`. */
async function childrenOf(ctx: Context, view: SubmittedView): Promise<Page<Entity> & Range> {
  const skip = submittedText(view, 'Skip');
  const range = readRange(skip, submittedText(view, 'Top') || PAGE_SIZE);
  if (!view.ItemId) return { ...range, ...(await ctx.store.entities.ofType(CATALOG, ctx.audience, range)) };
  const parent = await loadEntity(ctx, view.ItemId);
  const type = linkType(parent.Type, CATEGORY);
  if (!skip) {
    const link = { type, sourceId: parent.Id, targetId: submittedText(view, 'Reveal') };
    const index = await ctx.store.trees.indexOf(link, ctx.audience);
    range.skip = index - (index % range.top);
  }
  return { ...range, ...(await ctx.store.relationships.targets(parent.Id, type, ctx.audience, range)) };
}

/** One page of one level: the catalogs, or the categories under `ItemId`. */
export const treeQuery: Query = {
  name: TREE,
  roles: [BUSINESS_USER],
  async run(ctx, view) {
    requireRole(ctx, ctx.registry.entityType(CATEGORY).roles);
    const { items, count, ...range } = await childrenOf(ctx, view);
    const sizes = await ctx.store.trees.sizes(
      items.map(({ Id }) => Id),
      TREE_LINKS,
      ctx.audience,
    );
    const obstacle = missingRole(ctx, EDITORS) ?? readOnlyEnvironment(ctx);
    const notLive = new Set<string>();
    for (const { Id, Published } of items)
      if (!Published && !(await ctx.store.entities.find(Id, 'live'))) notLive.add(Id);
    const ChildViews = items.map((node) => {
      const size = sizes.find(({ id }) => id === node.Id);
      const policy = makePolicy('TreeNodePolicy', {
        Href: pagePath({ entityId: node.Id }),
        Count: size?.leaves,
        Note: notLive.has(node.Id) ? ctx.t('browse.NotLive') : undefined,
        HasChildren: size?.hasBranches === 1,
      });
      return makeView(node.Type, { ItemId: node.Id, DisplayName: displayNameOf(ctx, node), Policies: [policy] });
    });
    const moving = {
      Action: MOVE,
      Title: ctx.t(`actions.${MOVE}.label`),
      DisabledReason: obstacle && ctx.t(obstacle.key, obstacle.values),
    };
    return makeView('CatalogTree', {
      ...{ DisplayName: ctx.t('views.CatalogTree'), UiHint: 'Tree', Action: TREE, ItemId: view.ItemId, ChildViews },
      Properties: pagingProperties(ctx, range, count),
      Policies: [makePolicy('TreeMovePolicy', moving)],
    });
  },
};
