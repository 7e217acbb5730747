import {
  type Component,
  type Context,
  type Entity,
  findComponent,
  findEntity,
  type Holder,
  sellsCatalog,
} from '../../core/index.ts';
import { CATALOG, catalogNameOf, COMPONENTS, HIERARCHY_LINKS, variantsOf } from '../catalog/index.ts';
import { KINDS, slugOf, VARIANT_PREFIX } from './slugs.ts';

/** Something in the shop, and the way to it. */
export interface Place {
  /** From the catalog down to the parent. */
  trail: Entity[];
  entity: Entity;
  variant?: Component;
}

function isDisplayed(holder: Holder): boolean {
  return holder.Disabled !== true && findComponent(holder, COMPONENTS.display)?.DisplayOnSite !== false;
}

export const displayedVariants = (item: Entity): Component[] => variantsOf(item).filter(isDisplayed);
export const catalogOf = ({ trail, entity }: Place): Entity => trail[0] ?? entity;
export const below = ({ trail, entity }: Place, child: Entity): Place => ({ trail: [...trail, entity], entity: child });

export async function pathOf(ctx: Context, { trail, entity, variant }: Place): Promise<string> {
  if (variant) return `/${VARIANT_PREFIX}/${await slugOf(ctx, entity, variant)}`;
  let path = '';
  for (const step of [...trail, entity]) path += `/${await slugOf(ctx, step)}`;
  return path;
}

async function trailTo(
  ctx: Context,
  entity: Entity,
  seen: Set<string>,
  catalogId?: string,
): Promise<Entity[] | undefined> {
  if (entity.Type === CATALOG)
    return (catalogId ?? entity.Id) === entity.Id && sellsCatalog(ctx.shop, entity.FriendlyId) ? [] : undefined;
  const links = await ctx.store.relationships.to(entity.Id, HIERARCHY_LINKS);
  // Categories come before catalogs, since they say more about where something is.
  for (const { sourceId } of links.sort((a, b) => b.type.localeCompare(a.type, 'en'))) {
    if (seen.has(sourceId)) continue;
    seen.add(sourceId);
    const parent = await findEntity(ctx, sourceId);
    const trail = parent && isDisplayed(parent) ? await trailTo(ctx, parent, seen, catalogId) : undefined;
    if (parent && trail) return [...trail, parent];
  }
  return undefined;
}

/** Where a shopper finds an entity, if possible in the given catalog. Undefined when no shown way leads to it. */
export async function placeOf(
  ctx: Context,
  id: string,
  variantId = '',
  catalogId?: string,
): Promise<Place | undefined> {
  const entity = await findEntity(ctx, id);
  if (!entity || !isDisplayed(entity)) return undefined;
  const variant = displayedVariants(entity).find(({ Id }) => Id === variantId);
  if (variantId && !variant) return undefined;
  const trail = await trailTo(ctx, entity, new Set([id]), catalogId);
  if (trail) return { trail, entity, variant };
  return catalogId ? placeOf(ctx, id, variantId) : undefined;
}

async function walk(ctx: Context, [first = '', ...slugs]: string[]): Promise<Place | undefined> {
  const { slugs: store, relationships } = ctx.store;
  if (first === VARIANT_PREFIX) {
    const owner = slugs.length === 1 ? await store.owner(KINDS.variant, '', slugs.join()) : undefined;
    return owner && placeOf(ctx, owner.entityId, owner.partId);
  }
  const catalog = await store.owner(KINDS.catalog, '', first);
  let place = catalog && (await placeOf(ctx, catalog.entityId));
  for (const slug of slugs) {
    const owner = place && (await store.owner(KINDS.page, catalogNameOf(catalogOf(place)), slug));
    const child = owner && (await findEntity(ctx, owner.entityId));
    if (!place || !child || !isDisplayed(child)) return undefined;
    const parentIds = (await relationships.to(child.Id, HIERARCHY_LINKS)).map((link) => link.sourceId);
    if (!parentIds.includes(place.entity.Id)) return undefined;
    place = below(place, child);
  }
  return place;
}

/** Reads one entity for each segment of the path. */
export function resolvePath(ctx: Context, path: string): Promise<Place | undefined> {
  const slugs = path.normalize('NFC').toLowerCase().split('/').filter(Boolean);
  return walk(ctx, slugs);
}
