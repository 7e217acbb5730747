import { randomUUID } from 'node:crypto';
import type { Entity } from '../../store/documents.ts';
import type { HistoryEvent } from '../../store/history-store.ts';
import { type Context, inTransaction } from '../context.ts';
import { definePipeline, runPipeline } from '../pipeline.ts';
import { refuse } from '../refusal.ts';
import { editEvent } from './changes.ts';
import { entityIdOf } from './components.ts';
import { nextVersionNumber } from './versions.ts';

export interface Save {
  /** `edit` changes content; `state` changes only where the version stands; `withdraw` unpublishes it. */
  kind: 'create' | 'edit' | 'copy' | 'state' | 'withdraw';
  entity: Entity;
  /** The stored version that `entity` was made from. */
  origin?: Entity;
  event: HistoryEvent;
}

/** The one write path: dialogs, imports and jobs all end here, inside one transaction. */
export const saveEntity = definePipeline<Save>('SaveEntity', [
  {
    name: 'Core.Stamp',
    async run(ctx, { entity, origin }) {
      const heads = await ctx.store.entities.heads(entity.Id);
      if (!origin && heads.length > 0) throw refuse('invalid', 'messages.EntityExists', { id: entity.FriendlyId });
      if (!origin) return;
      const stored = heads.find((head) => head.entityVersion === origin.EntityVersion);
      if (stored?.saveCounter !== origin.Version) throw refuse('invalid', 'messages.OptimisticConcurrencyFailure');
      entity.Version = Math.max(...heads.map((head) => head.saveCounter)) + 1;
      entity.DateUpdated = ctx.now.toISOString();
      entity.UpdatedBy = ctx.user.name;
    },
  },
  {
    name: 'Core.Store',
    async run(ctx, { entity, kind }) {
      if (kind === 'withdraw') {
        await ctx.store.search.remove(entity.Id, 'live');
        return ctx.store.entities.withdraw(entity.Id);
      }
      // Only versions are immutable; an entity without them is simply replaced.
      const type = ctx.registry.entityType(entity.Type);
      if (!type.versioned) {
        entity.Published = type.isLive?.(entity) ?? true;
        await ctx.store.search.remove(entity.Id);
        await ctx.store.entities.remove(entity.Id);
      }
      await ctx.store.entities.put(entity);
    },
  },
  {
    name: 'Core.History',
    run: (ctx, { entity, event }) =>
      ctx.store.history.add({
        entityId: entity.Id,
        entityVersion: entity.EntityVersion,
        happenedAt: ctx.now.toISOString(),
        userName: ctx.user.name,
        event,
      }),
  },
  {
    name: 'Core.Index',
    async run(ctx, { entity }) {
      const text = ctx.registry.entityType(entity.Type).searchText?.(entity);
      if (!text) return;
      const heads = await ctx.store.entities.heads(entity.Id);
      const own = heads.find((head) => head.entityVersion === entity.EntityVersion);
      if (own === heads[0]) await ctx.store.search.index(entity, 'latest', text);
      if (own?.isLive) await ctx.store.search.index(entity, 'live', text);
    },
  },
]);

async function save(ctx: Context, state: Save): Promise<Entity> {
  return (await inTransaction(ctx, (inner) => runPipeline(inner, saveEntity, state))).entity;
}

/** An entity that is not stored yet. */
export function newEntity(ctx: Context, Type: string, FriendlyId: string, fields: Partial<Entity> = {}): Entity {
  const now = ctx.now.toISOString();
  return {
    ...{
      Type,
      Id: entityIdOf(Type, FriendlyId),
      FriendlyId,
      UniqueId: randomUUID(),
      Name: FriendlyId,
      DisplayName: '',
    },
    ...{ Version: 1, EntityVersion: 1, Published: false },
    ...{ DateCreated: now, DateUpdated: now, CreatedBy: ctx.user.name, UpdatedBy: ctx.user.name },
    ...fields,
  };
}

export function createEntity(
  ctx: Context,
  entity: Entity,
  event: HistoryEvent = { term: 'history.Created' },
): Promise<Entity> {
  return save(ctx, { kind: 'create', entity, event });
}

async function asNextVersion(ctx: Context, entity: Entity): Promise<Entity> {
  return { ...structuredClone(entity), EntityVersion: await nextVersionNumber(ctx, entity.Id), Published: false };
}

/** Stores `edited`, a changed copy of `origin`. A published origin stays as it is, and the edit starts a draft. */
export function saveEdit(ctx: Context, origin: Entity, edited: Entity, event?: HistoryEvent): Promise<Entity> {
  return inTransaction(ctx, async (inner) => {
    const startsDraft = origin.Published && ctx.registry.entityType(origin.Type).versioned;
    const entity = startsDraft ? await asNextVersion(inner, edited) : edited;
    return save(inner, { kind: 'edit', entity, origin, event: event ?? editEvent(ctx, origin, edited) });
  });
}

export function addVersion(ctx: Context, origin: Entity): Promise<Entity> {
  return inTransaction(ctx, async (inner) => {
    const entity = await asNextVersion(inner, origin);
    return save(inner, { kind: 'copy', entity, origin, event: { term: 'history.VersionAdded' } });
  });
}

/** Stores a draft whose content is unchanged: it moved to another state, or was published. */
export function saveState(ctx: Context, origin: Entity, entity: Entity, event: HistoryEvent): Promise<Entity> {
  return save(ctx, { kind: 'state', entity, origin, event });
}

export function publish(ctx: Context, draft: Entity): Promise<Entity> {
  return saveState(ctx, draft, { ...structuredClone(draft), Published: true }, { term: 'history.Published' });
}

/** Takes the live version out of the shops. Gives the draft that can be published next, a copy if there was none. */
export function unpublish(ctx: Context, live: Entity, comment: string): Promise<Entity> {
  return inTransaction(ctx, async (inner) => {
    const latest = await inner.store.entities.find(live.Id, 'latest');
    const draft = latest && !latest.Published ? latest : await addVersion(inner, live);
    const event = { term: 'history.Unpublished', comment };
    await save(inner, { kind: 'withdraw', entity: structuredClone(live), origin: live, event });
    return draft;
  });
}

/** Plugins add blocks before `Core.Remove` to refuse a deletion, or to clean up after it. */
export const removeEntity = definePipeline<{ entity: Entity }>('RemoveEntity', [
  {
    name: 'Core.Remove',
    async run(ctx, { entity }) {
      await ctx.store.entities.remove(entity.Id);
      await ctx.store.relationships.removeAllOf(entity.Id);
      await ctx.store.search.remove(entity.Id);
      const entry = { entityId: entity.Id, entityVersion: entity.EntityVersion, userName: ctx.user.name };
      await ctx.store.history.add({ ...entry, happenedAt: ctx.now.toISOString(), event: { term: 'history.Deleted' } });
    },
  },
]);

/** Removes every version, with its relationships. */
export async function deleteEntity(ctx: Context, entity: Entity): Promise<void> {
  await inTransaction(ctx, (inner) => runPipeline(inner, removeEntity, { entity }));
}
