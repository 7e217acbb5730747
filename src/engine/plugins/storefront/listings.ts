import type { Context, Page, Range } from '../../core/index.ts';
import { CATEGORY, COMPONENTS, ITEM, linkType } from '../catalog/index.ts';
import { linkTo } from './links.ts';
import type { MenuEntry, ShopChildren } from './model.ts';
import { below, catalogOf, type Place } from './places.ts';
import { summaryAt } from './products.ts';

const MENU_RANGE = { skip: 0, top: 30 };

async function listed<Item>(
  ctx: Context,
  parent: Place,
  childType: string,
  range: Range,
  show: (ctx: Context, place: Place) => Promise<Item>,
): Promise<Page<Item>> {
  const { Id: sourceId, Type } = parent.entity;
  const listing = {
    ...{ sourceId, type: linkType(Type, childType), audience: ctx.audience },
    ...{ component: COMPONENTS.display, switches: ['DisplayOnSite', 'DisplayInProductList'] },
  };
  const { items, count } = await ctx.store.listings.page(listing, range);
  return { items: await Promise.all(items.map((child) => show(ctx, below(parent, child)))), count };
}

/** The same range of the subcategories and of the products. */
export async function childrenAt(ctx: Context, place: Place, range: Range): Promise<ShopChildren> {
  return {
    ...range,
    categories: await listed(ctx, place, CATEGORY, range, linkTo),
    products: await listed(ctx, place, ITEM, range, summaryAt),
  };
}

/** The first two levels of the catalog that a place is in. */
export async function menuAt(ctx: Context, place: Place): Promise<MenuEntry[]> {
  const entry = async (_: Context, category: Place): Promise<MenuEntry> => ({
    ...(await linkTo(ctx, category)),
    children: (await listed(ctx, category, CATEGORY, MENU_RANGE, linkTo)).items,
  });
  return (await listed(ctx, { trail: [], entity: catalogOf(place) }, CATEGORY, MENU_RANGE, entry)).items;
}
