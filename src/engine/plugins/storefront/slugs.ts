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

/** A slug is fixed when its owner first goes live. Until then it is the one that it would get. */
export async function slugOf(ctx: Context, entity: Entity, variant?: Component): Promise<string> {
  const wish = wishOf(entity, variant);
  const known = await ctx.store.slugs.of(wish);
  if (known) return known;
  if (!entity.Published) return freeSlug(ctx, wish);
  return inTransaction(ctx, async (inner) => {
    const claimedMeanwhile = await inner.store.slugs.of(wish);
    if (claimedMeanwhile) return claimedMeanwhile;
    const slug = await freeSlug(inner, wish);
    await inner.store.slugs.add({ ...wish, slug });
    // With the entity come its variants, or `claimMissing` would pass over them.
    if (!variant) for (const each of variantsOf(entity)) await slugOf(inner, entity, each);
    return slug;
  });
}

/** Bulk imports write past `SaveEntity`, and a store may be older than this plugin. */
export async function claimMissing(ctx: Context): Promise<void> {
  for (;;) {
    const entities = await ctx.store.slugs.lacking(VERSIONED_TYPES, BATCH);
    if (entities.length === 0) return;
    await inTransaction(ctx, async (inner) => {
      for (const entity of entities) await slugOf(inner, { ...entity, Published: true });
    });
  }
}

export const slugBlocks = [
  addBlock(saveEntity, {
    name: 'Storefront.ClaimSlugs',
    when: (_, { entity }) => entity.Published && VERSIONED_TYPES.includes(entity.Type),
    async run(ctx, { entity }) {
      for (const variant of [undefined, ...variantsOf(entity)]) await slugOf(ctx, entity, variant);
    },
  }),
  addBlock(removeEntity, {
    name: 'Storefront.FreeSlugs',
    run: (ctx, { entity }) => ctx.store.slugs.removeAllOf(entity.Id),
  }),
];
