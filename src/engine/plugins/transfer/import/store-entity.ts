import { addVersion, type Context, createEntity, type Entity, publish, saveEdit } from '../../../core/index.ts';
import { followAssignments, sameAsExported } from '../assignments.ts';
import type { Warnings } from '../report.ts';
import type { IncomingEntity } from './batch.ts';
import { saveFollowing } from './keep-stamps.ts';

export type Effect = 'created' | 'updated' | 'unchanged';

export const IMPORTED = { term: 'history.Imported' };

async function create(ctx: Context, { latest, earlier }: IncomingEntity): Promise<Entity> {
  const [first = latest, ...following] = [...earlier, latest];
  let saved = await createEntity(ctx, first, IMPORTED);
  for (const version of following) saved = await saveFollowing(ctx, saved, version, IMPORTED);
  return saved;
}

async function update(ctx: Context, stored: Entity, incoming: Entity, warnings: Warnings): Promise<Entity> {
  // Someone's draft stays readable as a version of its own.
  if (!stored.Published) warnings.add('DraftsOvertaken', stored.Id);
  const origin = stored.Published ? stored : await addVersion(ctx, stored);
  const { UniqueId, Version, EntityVersion, Published, DateCreated, CreatedBy } = origin;
  const edited = { ...incoming, UniqueId, Version, EntityVersion, Published, DateCreated, CreatedBy };
  await followAssignments(ctx, incoming, warnings);
  return saveEdit(ctx, origin, edited, IMPORTED);
}

async function isLiveAlready(ctx: Context, incoming: Entity): Promise<boolean> {
  const live = await ctx.store.entities.find(incoming.Id, 'live');
  return live !== undefined && sameAsExported(ctx, live, incoming);
}

export async function storeEntity(
  ctx: Context,
  incoming: IncomingEntity,
  goesLive: boolean,
  warnings: Warnings,
): Promise<Effect> {
  const { latest } = incoming;
  const stored = await ctx.store.entities.find(latest.Id, 'latest');
  // Content that is live already is no reason to disturb a draft that follows it.
  if (stored && (await isLiveAlready(ctx, latest))) return 'unchanged';
  const isTheDraft = stored !== undefined && !stored.Published && (await sameAsExported(ctx, stored, latest));
  if (isTheDraft && !goesLive) return 'unchanged';

  let saved = stored ?? (await create(ctx, incoming));
  if (stored && !isTheDraft) saved = await update(ctx, stored, latest, warnings);
  if (goesLive && !saved.Published) await publish(ctx, saved);
  return stored ? 'updated' : 'created';
}
