import { createHash } from 'node:crypto';
import {
  addBlock,
  type Component,
  type Context,
  type Entity,
  fold,
  inTransaction,
  removeEntity,
  saveEntity,
  type SlugClaim,
} from '../../core/index.ts';
import { CATALOG, catalogNameOf, CATEGORY, variantsOf, VERSIONED_TYPES } from '../catalog/index.ts';

export const KINDS = { catalog: 'catalog', page: 'page', variant: 'variant' } as const;
export const VARIANT_PREFIX = 'v';
const MAX_LENGTH = 80;
const BATCH = 500;

/** Latin letters lose their accents. Other scripts stay as they are, since their readers can read them. */
export function slugify(text: string): string {
  const words =
    fold(text)
      .replaceAll("'", '')
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return Array.from(words.join('-')).slice(0, MAX_LENGTH).join('').replace(/-$/, '');
}

function wishOf(entity: Entity, variant?: Component): SlugClaim {
  const names = variant ? [variant.Id] : [entity.DisplayName, entity.Name, entity.FriendlyId];
  return {
    entityId: entity.Id,
    partId: variant?.Id ?? '',
    kind: variant ? KINDS.variant : entity.Type === CATALOG ? KINDS.catalog : KINDS.page,
    // An item can be in any catalog.
    scope: entity.Type === CATEGORY ? catalogNameOf(entity) : '',
    slug: names.map(slugify).find(Boolean) ?? slugify(entity.Type),
  };
}

/** The first to ask gets the plain slug. Others get a suffix made from their id. */
async function freeSlug(ctx: Context, { kind, scope, slug, entityId, partId }: SlugClaim): Promise<string> {
  const isTaken = async (candidate: string): Promise<boolean> =>
    (kind === KINDS.catalog && candidate === VARIANT_PREFIX) ||
    (await ctx.store.slugs.owner(kind, scope, candidate)) !== undefined;
  const suffix = createHash('sha256').update(`${entityId}|${partId}`).digest('hex').slice(0, 5);
  let candidate = slug;
  while (await isTaken(candidate)) candidate += `-${suffix}`;
  return candidate;
}

/** Stores the slugs that an entity and its variants lack: at once where nothing clashes, else one by one. */
function claim(outer: Context, entity: Entity): Promise<void> {
  return inTransaction(outer, async (ctx) => {
    const { slugs } = ctx.store;
    const known = await slugs.partIdsOf(entity.Id);
    const own = wishOf(entity);
    if (!known.includes('')) await slugs.add([{ ...own, slug: await freeSlug(ctx, own) }]);
    const wishes = variantsOf(entity)
      .filter(({ Id }) => !known.includes(Id))
      .map((variant) => wishOf(entity, variant));
    const added = await slugs.add(wishes);
    for (const wish of wishes.filter(({ partId }) => !added.includes(partId)))
      await slugs.add([{ ...wish, slug: await freeSlug(ctx, wish) }]);
  });
}

/** A slug is fixed when its owner first goes live. Until then it is the one that it would get. */
export async function slugOf(ctx: Context, entity: Entity, variant?: Component): Promise<string> {
  const wish = wishOf(entity, variant);
  const known = await ctx.store.slugs.of(wish);
  if (known) return known;
  if (!entity.Published) return freeSlug(ctx, wish);
  await claim(ctx, entity);
  return (await ctx.store.slugs.of(wish)) ?? wish.slug;
}

/** Bulk imports write past `SaveEntity`, and a store may be older than this plugin. */
export async function claimMissing(ctx: Context): Promise<void> {
  for (;;) {
    const entities = await ctx.store.slugs.lacking(VERSIONED_TYPES, BATCH);
    if (entities.length === 0) return;
    await inTransaction(ctx, async (inner) => {
      for (const entity of entities) await claim(inner, entity);
    });
  }
}

export const slugBlocks = [
  addBlock(saveEntity, {
    name: 'Storefront.ClaimSlugs',
    when: (_, { entity }) => entity.Published && VERSIONED_TYPES.includes(entity.Type),
    run: (ctx, { entity }) => claim(ctx, entity),
  }),
  addBlock(removeEntity, {
    name: 'Storefront.FreeSlugs',
    run: (ctx, { entity }) => ctx.store.slugs.removeAllOf(entity.Id),
  }),
];
