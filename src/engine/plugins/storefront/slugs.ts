import { createHash } from 'node:crypto';
import {
  addBlock,
  type Component,
  type Context,
  type Entity,
  fold,
  forMany,
  idsOf,
  inTransaction,
  removeEntity,
  saveEntity,
  type SlugClaim,
} from '../../core/index.ts';
import { CATALOG, catalogNameOf, CATEGORY, markInserted, variantsOf, VERSIONED_TYPES } from '../catalog/index.ts';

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

const ownerKey = ({ entityId, partId }: Pick<SlugClaim, 'entityId' | 'partId'>): string => `${entityId}|${partId}`;

/** Stores the slugs that entities and their variants lack: at once where nothing clashes, else one by one. */
function claim(outer: Context, entities: Entity[]): Promise<void> {
  return inTransaction(outer, async (ctx) => {
    const { slugs } = ctx.store;
    const known = new Set((await slugs.ownersAmong(entities.map(({ Id }) => Id))).map(ownerKey));
    const wishes = entities
      .flatMap((entity) => [wishOf(entity), ...variantsOf(entity).map((variant) => wishOf(entity, variant))])
      .filter((wish) => !known.has(ownerKey(wish)));
    for (const kind of new Set(wishes.map((wish) => wish.kind))) {
      const own = wishes.filter((wish) => wish.kind === kind);
      const wanted = own.map(({ slug }) => slug);
      const taken = new Set([VARIANT_PREFIX, ...(await slugs.taken(kind, wanted))]);
      const [free, clashing]: [SlugClaim[], SlugClaim[]] = [[], []];
      for (const wish of own) {
        (taken.has(wish.slug) ? clashing : free).push(wish);
        taken.add(wish.slug);
      }
      await slugs.add(free);
      for (const wish of clashing) await slugs.add([{ ...wish, slug: await freeSlug(ctx, wish) }]);
    }
  });
}

/** A slug is fixed when its owner first goes live. Until then it is the one that it would get. */
export async function slugOf(ctx: Context, entity: Entity, variant?: Component): Promise<string> {
  const wish = wishOf(entity, variant);
  const known = await ctx.store.slugs.of(wish);
  if (known) return known;
  if (!entity.Published) return freeSlug(ctx, wish);
  await claim(ctx, [entity]);
  return (await ctx.store.slugs.of(wish)) ?? wish.slug;
}

/** A store may be older than this plugin. */
export async function claimMissing(ctx: Context): Promise<void> {
  for (;;) {
    const entities = await ctx.store.slugs.lacking(VERSIONED_TYPES, BATCH);
    if (entities.length === 0) return;
    await claim(ctx, entities);
  }
}

const needsSlug = ({ Published, Type }: Entity): boolean => Published && VERSIONED_TYPES.includes(Type);

export const slugBlocks = [
  addBlock(markInserted, {
    name: 'Storefront.ClaimSlugs',
    run: (ctx, { entities }) => claim(ctx, entities.filter(needsSlug)),
  }),
  addBlock(saveEntity, {
    name: 'Storefront.ClaimSlugs',
    when: (_, { entity }) => needsSlug(entity),
    ...forMany((ctx, saves) =>
      claim(
        ctx,
        saves.map(({ entity }) => entity),
      ),
    ),
  }),
  addBlock(removeEntity, {
    name: 'Storefront.FreeSlugs',
    ...forMany((ctx, removals) => ctx.store.slugs.removeAllOf(idsOf(removals))),
  }),
];
