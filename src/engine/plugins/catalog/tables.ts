import { type Context, defineTable, type Entity, type EntityView, type PagedTable, pageOf } from '../../core/index.ts';
import { linkType, parentsOf } from './hierarchy.ts';
import { CATALOG, CATEGORY, DASHBOARD, ITEM, VERSIONED_TYPES } from './model.ts';
import { draftRow, extendedRow, groupRow, itemRow, parentRow } from './rows.ts';

export const PANELS = {
  catalogs: 'Catalogs',
  categories: 'Categories',
  items: 'SellableItems',
  parents: 'ParentCategories',
} as const;

function childTable(parentType: string, childType: string, paginate: string): PagedTable {
  const isItems = childType === ITEM;
  return defineTable({
    name: isItems ? PANELS.items : PANELS.categories,
    pages: [parentType],
    rank: isItems ? 300 : 200,
    paginate,
    load: (ctx, { entity }, range) =>
      ctx.store.relationships.targets(entity.Id, linkType(parentType, childType), ctx.audience, range),
    row: async (ctx: Context, child: Entity, { entity: parent }): Promise<EntityView> =>
      isItems ? extendedRow(ctx, { row: await itemRow(ctx, child), item: child, parent }) : groupRow(ctx, child),
  });
}

export const tables = [
  defineTable({
    name: PANELS.catalogs,
    pages: [DASHBOARD],
    rank: 200,
    paginate: 'PaginateCatalogList',
    load: (ctx, _, range) => ctx.store.entities.ofType(CATALOG, ctx.audience, range),
    row: groupRow,
  }),
  defineTable({
    name: 'Drafts',
    pages: [DASHBOARD],
    rank: 300,
    paginate: 'PaginateDrafts',
    load: (ctx, _, range) =>
      ctx.audience === 'latest' ? ctx.store.entities.drafts(VERSIONED_TYPES, range) : undefined,
    row: draftRow,
  }),
  childTable(CATALOG, CATEGORY, 'PaginateCategoryList'),
  childTable(CATALOG, ITEM, 'PaginateCatalogItemList'),
  childTable(CATEGORY, CATEGORY, 'PaginateCategoryRelatedCategoryList'),
  childTable(CATEGORY, ITEM, 'PaginateCategorySellableItemList'),
  defineTable({
    name: PANELS.parents,
    pages: [ITEM],
    rank: 550,
    paginate: 'PaginateParentCategories',
    load: async (ctx, { entity }, range) => pageOf(await parentsOf(ctx, entity.Id), range),
    row: parentRow,
  }),
];
