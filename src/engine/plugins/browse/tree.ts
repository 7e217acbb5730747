import {
  BUSINESS_USER,
  type Context,
  displayNameOf,
  type Entity,
  type EntityView,
  loadEntity,
  makePolicy,
  makeView,
  missingRole,
  type Page,
  pageOf,
  pagePath,
  pagingProperties,
  type Query,
  type Range,
  readOnlyEnvironment,
  readRange,
  requireRole,
  submittedText,
} from '../../core/index.ts';
import { CATALOG, CATEGORY, EDITORS, linkType } from '../catalog/index.ts';
import {
  branchOf,
  levelOf,
  parseRecordId,
  type Provider,
  providersByMount,
  recordIdOf,
  TOP,
} from '../providers/index.ts';
import { TREE_LINKS } from './model.ts';
import { MOVE } from './move.ts';

export const TREE = 'GetCatalogTree';
const PAGE_SIZE = '100';

async function childrenOf(ctx: Context, parent: Entity | undefined, range: Range): Promise<Page<Entity>> {
  if (!parent) return ctx.store.entities.ofType(CATALOG, ctx.audience, range);
  return ctx.store.relationships.targets(parent.Id, linkType(parent.Type, CATEGORY), ctx.audience, range);
}

async function indexOf(ctx: Context, parent: Entity | undefined, sources: Provider[], id: string): Promise<number> {
  const amongSources = sources.findIndex((source) => recordIdOf(source, TOP) === id);
  if (amongSources >= 0) return (await childrenOf(ctx, parent, { skip: 0, top: 1 })).count + amongSources;
  if (!parent) return 0;
  const link = { type: linkType(parent.Type, CATEGORY), sourceId: parent.Id, targetId: id };
  return ctx.store.trees.indexOf(link, ctx.audience);
}

async function nodesOf(ctx: Context, items: Entity[], mounted: Map<string, Provider[]>): Promise<EntityView[]> {
  const sizes = await ctx.store.trees.sizes(
    items.map(({ Id }) => Id),
    TREE_LINKS,
    ctx.audience,
  );
  const notLive = new Set<string>();
  for (const { Id, Published } of items)
    if (!Published && !(await ctx.store.entities.find(Id, 'live'))) notLive.add(Id);
  return items.map((node) => {
    const size = sizes.find(({ id }) => id === node.Id);
    const policy = makePolicy('TreeNodePolicy', {
      Href: pagePath({ entityId: node.Id }),
      ...(size?.hasMore ? { CountAbove: size.leaves } : { Count: size?.leaves }),
      Note: notLive.has(node.Id) ? ctx.t('browse.NotLive') : undefined,
      HasChildren: size?.hasBranches === true || mounted.has(node.Id),
    });
    return makeView(node.Type, { ItemId: node.Id, DisplayName: displayNameOf(ctx, node), Policies: [policy] });
  });
}

/** The catalogs or categories under a node, and after them the outside sources that are mounted there. */
async function catalogLevel(ctx: Context, id: string, asked: Range, reveal: string): Promise<Page<EntityView> & Range> {
  const parent = id ? await loadEntity(ctx, id) : undefined;
  const mounted = await providersByMount(ctx);
  const sources = mounted.get(parent?.Id ?? '') ?? [];
  const index = reveal ? await indexOf(ctx, parent, sources, reveal) : undefined;
  const range = index === undefined ? asked : { ...asked, skip: index - (index % asked.top) };
  const { items, count } = await childrenOf(ctx, parent, range);
  const inSight = pageOf(sources, { skip: Math.max(0, range.skip - count), top: range.top - items.length }).items;
  const branches = await Promise.all(inSight.map((source) => branchOf(ctx, source)));
  return { ...range, count: count + sources.length, items: [...(await nodesOf(ctx, items, mounted)), ...branches] };
}

/** One page of the level under `ItemId`: the one that was asked for, else the one with the child named in `Reveal`. */
export const treeQuery: Query = {
  name: TREE,
  roles: [BUSINESS_USER],
  async run(ctx, view) {
    requireRole(ctx, ctx.registry.entityType(CATEGORY).roles);
    const skip = submittedText(view, 'Skip');
    const asked = readRange(skip, submittedText(view, 'Top') || PAGE_SIZE);
    const readLevel = parseRecordId(view.ItemId) ? levelOf : catalogLevel;
    const reveal = skip ? '' : submittedText(view, 'Reveal');
    const { items: ChildViews, count, ...range } = await readLevel(ctx, view.ItemId, asked, reveal);
    const obstacle = missingRole(ctx, EDITORS) ?? readOnlyEnvironment(ctx);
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
