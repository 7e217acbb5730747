import type { Status } from '../../../protocol/extensions.ts';
import type { Entity } from '../../store/documents.ts';
import { requireRole } from '../access.ts';
import type { Context } from '../context.ts';
import { definePipeline, runPipeline } from '../pipeline.ts';
import { refuse } from '../refusal.ts';

/** `superseded` is a draft that a later version has overtaken by going live. */
export type Standing = 'draft' | 'live' | 'replaced' | 'superseded' | 'unpublished';

/** The given version, else the one that this environment shows. Undefined when the environment cannot see it. */
export async function findEntity(ctx: Context, id: string, version?: number): Promise<Entity | undefined> {
  if (ctx.audience === 'latest') return ctx.store.entities.find(id, version || 'latest');
  const live = await ctx.store.entities.find(id, 'live');
  return !version || live?.EntityVersion === version ? live : undefined;
}

/** Like `findEntity`, but refuses what is missing or closed to this user. */
export async function loadEntity(ctx: Context, id: string, version?: number): Promise<Entity> {
  const entity = await findEntity(ctx, id, version);
  if (!entity) {
    const values = { id, version: version ?? 0 };
    if (version && (await findEntity(ctx, id))) {
      throw refuse(
        'notFound',
        ctx.audience === 'live' ? 'messages.VersionNotLive' : 'messages.VersionNotFound',
        values,
      );
    }
    throw refuse('notFound', ctx.audience === 'live' ? 'live.EntityNotFound' : 'messages.EntityNotFound', values);
  }
  requireRole(ctx, ctx.registry.entityType(entity.Type).roles);
  return entity;
}

export async function standingOf(ctx: Context, entity: Entity): Promise<Standing> {
  if (!ctx.registry.entityType(entity.Type).versioned) return 'live';
  const last = (await ctx.store.entities.heads(entity.Id)).find((head) => head.isLive || head.isWithdrawn);
  const liveVersion = last?.entityVersion ?? 0;
  if (last?.isWithdrawn && entity.EntityVersion === liveVersion) return 'unpublished';
  if (entity.Published) return entity.EntityVersion === liveVersion ? 'live' : 'replaced';
  return entity.EntityVersion > liveVersion ? 'draft' : 'superseded';
}

/** True once a later version has gone live, or this one was unpublished. */
export async function isOldVersion(ctx: Context, entity: Entity): Promise<boolean> {
  return ['replaced', 'superseded', 'unpublished'].includes(await standingOf(ctx, entity));
}

/** The version that an edit starts from: on a live version, the draft that follows it, if there is one. */
export async function versionToEdit(ctx: Context, entity: Entity): Promise<Entity> {
  if (!entity.Published || (await standingOf(ctx, entity)) !== 'live') return entity;
  return (await ctx.store.entities.find(entity.Id, 'latest')) ?? entity;
}

export async function nextVersionNumber(ctx: Context, entityId: string): Promise<number> {
  return ((await ctx.store.entities.heads(entityId))[0]?.entityVersion ?? 0) + 1;
}

export const describeStatus = definePipeline<{ entity: Entity; standing: Standing; status: Status }>('DescribeStatus');

export async function statusOf(ctx: Context, entity: Entity): Promise<Status> {
  const standing = await standingOf(ctx, entity);
  const status: Status = { Text: ctx.t(`standings.${standing}`), Tone: standing === 'live' ? 'positive' : 'neutral' };
  return (await runPipeline(ctx, describeStatus, { entity, standing, status })).status;
}
