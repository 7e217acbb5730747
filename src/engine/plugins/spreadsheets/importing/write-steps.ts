import { type Context, refuse, type Save, saveAll, saveEdits } from '../../../core/index.ts';
import type { Step, Write } from './model.ts';

const IMPORTED_LIVE = { term: 'history.ImportedLive' };

function creation({ entity, event = IMPORTED_LIVE, goesLive }: Write): Save {
  if (goesLive) entity.Published = true;
  return { kind: 'create', entity, event: goesLive ? IMPORTED_LIVE : event };
}

function publication({ entity }: Write): Save {
  const live = { ...structuredClone(entity), Published: true };
  return { kind: 'state', origin: entity, entity: live, event: { term: 'history.Published' } };
}

/** Plans are made without the write lock, so a category or an item may have gone since. */
async function requireEnds(ctx: Context, { writes, links }: Pick<Step, 'writes' | 'links'>): Promise<void> {
  const ids = new Set(links.flatMap(({ sourceId, targetId }) => [sourceId, targetId]));
  for (const { entity } of writes) ids.delete(entity.Id);
  const heads = await ctx.store.entities.headsOfAll([...ids]);
  if (heads.size < ids.size) throw refuse('invalid', 'importing.errors.PlaceGone');
}

/** Stores planned writes and links through the core's write path. `ctx` is in a transaction. */
export async function writeStep(ctx: Context, { writes, links }: Pick<Step, 'writes' | 'links'>): Promise<void> {
  await requireEnds(ctx, { writes, links });
  await saveAll(ctx, writes.filter(({ origin }) => !origin).map(creation));
  await ctx.store.relationships.addAll(links);
  await saveEdits(
    ctx,
    writes.flatMap(({ entity, origin, event }) => (origin && event ? { entity, origin, event } : [])),
  );
  await saveAll(ctx, writes.filter(({ origin, goesLive }) => origin && goesLive).map(publication));
}
