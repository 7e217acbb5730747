import { type Context, type Entity, entityIdOf } from '../../../core/index.ts';
import { bundleItemsOf, CATALOG, catalogNameOf, CATEGORY, splitMemberId } from '../../catalog/index.ts';
import type { ImportOptions } from '../archive-kinds.ts';
import type { Tally, Warnings } from '../report.ts';
import type { Batch, IncomingEntity } from './batch.ts';
import { storeEntity } from './store-entity.ts';
import { storeLinks } from './store-links.ts';

async function noteLooseEnds(
  entity: Entity,
  exists: (id: string) => Promise<boolean>,
  warnings: Warnings,
): Promise<void> {
  if (entity.Type === CATEGORY && !(await exists(entityIdOf(CATALOG, catalogNameOf(entity))))) {
    warnings.add('CategoriesWithoutCatalog', entity.FriendlyId);
  }
  for (const { SellableItemId } of bundleItemsOf(entity)) {
    if (!(await exists(splitMemberId(SellableItemId).itemId))) warnings.add('MissingMembers', entity.FriendlyId);
  }
}

function unpublished({ latest, earlier }: IncomingEntity): IncomingEntity {
  const asDraft = (version: Entity): Entity => ({ ...version, Published: false });
  return { latest: asDraft(latest), earlier: earlier.map(asDraft) };
}

export async function storeBatch(
  ctx: Context,
  batch: Batch,
  options: ImportOptions,
  warnings: Warnings,
): Promise<Tally> {
  const ids = new Set(batch.entities.map(({ latest }) => latest.Id));
  const exists = async (id: string): Promise<boolean> => ids.has(id) || (await ctx.store.entities.heads(id)).length > 0;
  const tally = { created: 0, updated: 0, unchanged: 0 };
  for (const [index, incoming] of batch.entities.entries()) {
    await noteLooseEnds(incoming.latest, exists, warnings);
    const entity = options.asDrafts ? unpublished(incoming) : incoming;
    tally[await storeEntity(ctx, entity, options.publish ?? false, warnings)]++;
    await options.progress?.('saving', index + 1, batch.entities.length);
  }
  return { ...tally, linksAdded: await storeLinks(ctx, batch.links, exists, warnings, options.progress) };
}
