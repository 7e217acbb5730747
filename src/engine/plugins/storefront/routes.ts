import {
  type Context,
  type Entity,
  entityIdOf,
  type Page,
  type Range,
  refuse,
  type Route,
  type RouteRequest,
} from '../../core/index.ts';
import { CATALOG, CATEGORY, imagesOf, ITEM, READERS, VERSIONED_TYPES } from '../catalog/index.ts';
import { linkTo, pageAt } from './links.ts';
import { childrenAt, menuAt } from './listings.ts';
import { displayedVariants, type Place, placeOf, resolvePath } from './places.ts';
import { PICTURES_PATH, productAt } from './products.ts';

type Query = RouteRequest['query'];

// What is hidden gets the same answer as what does not exist.
const nothingAt = (path: string): Error => refuse('notFound', 'storefront.NotFound', { path: path.slice(0, 200) });

function wholeNumber(query: Query, name: string, fallback: number, min: number, max: number): number {
  const text = query[name] ?? String(fallback);
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw refuse('malformed', 'storefront.BadNumber', { name, min, max });
}

const rangeOf = (query: Query): { skip: number; top: number } => ({
  skip: wholeNumber(query, 'skip', 0, 0, 1_000_000),
  top: wholeNumber(query, 'top', 24, 1, 100),
});

function atPath(
  types: string[],
  read: (ctx: Context, place: Place, query: Query) => Promise<unknown>,
): Route['handle'] {
  return async (ctx, { query }) => {
    if (!query.path) throw refuse('malformed', 'storefront.PathNeeded');
    const place = await resolvePath(ctx, query.path);
    if (!place || !types.includes(place.entity.Type)) throw nothingAt(query.path);
    return { json: await read(ctx, place, query) };
  };
}

/** Those that the shop names, in its order; or all. */
async function liveCatalogs({ store, shop }: Context, range: Range): Promise<Page<Entity>> {
  if (!shop.catalogs) return store.entities.ofType(CATALOG, 'live', range);
  const ids = [...new Set(shop.catalogs.map((name) => entityIdOf(CATALOG, name)))];
  const found = await store.entities.findAll(ids, 'live');
  const live = ids.flatMap((id) => found.get(id) ?? []);
  return { items: live.slice(range.skip, range.skip + range.top), count: live.length };
}

const HANDLERS: Record<string, Route['handle']> = {
  async '/storefront/catalogs'(ctx, { query }) {
    const { items, count } = await liveCatalogs(ctx, rangeOf(query));
    return { json: { items: await Promise.all(items.map((entity) => linkTo(ctx, { trail: [], entity }))), count } };
  },
  '/storefront/resolve': atPath(VERSIONED_TYPES, pageAt),
  '/storefront/menu': atPath(VERSIONED_TYPES, async (ctx, place) => ({ items: await menuAt(ctx, place) })),
  '/storefront/children': atPath([CATALOG, CATEGORY], (ctx, place, query) => childrenAt(ctx, place, rangeOf(query))),
  '/storefront/product': atPath([ITEM], productAt),
  async [`${PICTURES_PATH}/:id`](ctx, { params: { id = '' }, query: { product = '' } }) {
    const item = (await placeOf(ctx, entityIdOf(ITEM, product)))?.entity;
    const isShown = item && [item, ...displayedVariants(item)].flatMap(imagesOf).includes(id);
    const file = isShown && (await ctx.store.media.file(id));
    if (!file) throw nothingAt(id);
    return { bytes: file.bytes, contentType: file.contentType, isImmutable: true };
  },
};

export function storefrontRoutes(isAnonymous: boolean): Route[] {
  return Object.entries(HANDLERS).map(([path, handle]) => ({
    method: 'GET',
    path,
    roles: READERS,
    isAnonymous,
    isLiveOnly: true,
    handle,
  }));
}
