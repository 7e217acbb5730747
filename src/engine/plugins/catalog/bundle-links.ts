import {
  addBlock,
  type Context,
  displayNameOf,
  type Entity,
  refuse,
  removeEntity,
  saveEntity,
} from '../../core/index.ts';
import { bundleItemsOf, ITEM } from './model.ts';

/** An index from members to their bundles. The members themselves are stored in each version of the bundle. */
export const BUNDLE_LINK = 'BundleToSellableItem';

export function splitMemberId(memberId: string): { itemId: string; variantId: string } {
  const [itemId = '', variantId = ''] = memberId.split('|');
  return { itemId, variantId };
}

async function currentVersions(ctx: Context, id: string): Promise<Entity[]> {
  const versions = [await ctx.store.entities.find(id, 'latest'), await ctx.store.entities.find(id, 'live')];
  return versions.filter((version) => version !== undefined);
}

/** Refuses to delete an item, or one variant of it, that a bundle's live or latest version holds. */
export async function requireInNoBundle(ctx: Context, item: Entity, variantId?: string): Promise<void> {
  for (const { sourceId } of await ctx.store.relationships.to(item.Id, [BUNDLE_LINK])) {
    for (const bundle of await currentVersions(ctx, sourceId)) {
      const members = bundleItemsOf(bundle).map((member) => splitMemberId(member.SellableItemId));
      if (members.some((member) => member.itemId === item.Id && member.variantId === (variantId ?? member.variantId))) {
        throw refuse('invalid', 'messages.InBundle', { bundle: displayNameOf(ctx, bundle) });
      }
    }
  }
}

const indexMembers = addBlock(saveEntity, {
  name: 'Catalog.IndexBundleMembers',
  when: (_, { entity }) => entity.Type === ITEM && entity.IsBundle === true,
  async run(ctx, { entity }) {
    const { relationships } = ctx.store;
    for (const link of await relationships.from(entity.Id, [BUNDLE_LINK])) await relationships.remove(link);
    for (const member of (await currentVersions(ctx, entity.Id)).flatMap(bundleItemsOf)) {
      await relationships.add({
        type: BUNDLE_LINK,
        sourceId: entity.Id,
        targetId: splitMemberId(member.SellableItemId).itemId,
      });
    }
  },
});

const protectMembers = addBlock(
  removeEntity,
  { name: 'Catalog.ProtectBundleMembers', run: (ctx, { entity }) => requireInNoBundle(ctx, entity) },
  { before: 'Core.Remove' },
);

export const bundleBlocks = [indexMembers, protectMembers];
