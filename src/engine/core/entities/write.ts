import { randomUUID } from 'node:crypto';
import type { Entity } from '../../store/documents.ts';
import type { HistoryEvent } from '../../store/history-store.ts';
import { type Context, inTransaction } from '../context.ts';
import { runPipeline, runPipelineForAll } from '../pipeline.ts';
import { refuse } from '../refusal.ts';
import { editEvent } from './changes.ts';
import { entityIdOf } from './components.ts';
import { idsOf, removeEntity, type Save, saveEntity } from './save-pipeline.ts';
import { nextVersionNumber } from './versions.ts';

/** Saves different entities at once, through the same blocks as one. A refusal of any stores none. */
export function saveAll(ctx: Context, saves: Save[]): Promise<void> {
  return inTransaction(ctx, (inner) => runPipelineForAll(inner, saveEntity, saves));
}

async function save(ctx: Context, state: Save): Promise<Entity> {
  return (await inTransaction(ctx, (inner) => runPipeline(inner, saveEntity, state))).entity;
}

/** An entity that is not stored yet. */
export function newEntity(ctx: Context, Type: string, FriendlyId: string, fields: Partial<Entity> = {}): Entity {
  const now = ctx.now.toISOString();
  return {
    Type,
    Id: entityIdOf(Type, FriendlyId),
    FriendlyId,
    UniqueId: randomUUID(),
    Name: FriendlyId,
    DisplayName: '',
    Version: 1,
    EntityVersion: 1,
    Published: false,
    DateCreated: now,
    DateUpdated: now,
    CreatedBy: ctx.user.name,
    UpdatedBy: ctx.user.name,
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

/** As `saveEdit` does, for many latest versions. Each `entity` is changed into what is stored. */
export function saveEdits(ctx: Context, edits: Required<Omit<Save, 'kind'>>[]): Promise<void> {
  return inTransaction(ctx, async (inner) => {
    const heads = await inner.store.entities.headsOfAll(idsOf(edits));
    const saves = edits.map(({ entity, origin, event }): Save => {
      // A draft that has begun since then would be overtaken.
      if (heads.get(entity.Id)?.[0]?.entityVersion !== origin.EntityVersion)
        throw refuse('invalid', 'messages.OptimisticConcurrencyFailure');
      if (origin.Published && ctx.registry.entityType(origin.Type).versioned)
        Object.assign(entity, { EntityVersion: origin.EntityVersion + 1, Published: false });
      return { kind: 'edit', entity, origin, event };
    });
    await saveAll(inner, saves);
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

/** Removes every version, with its relationships. */
export function deleteEntity(ctx: Context, entity: Entity): Promise<void> {
  return deleteAll(ctx, [entity]);
}

export function deleteAll(ctx: Context, entities: Entity[]): Promise<void> {
  const removals = entities.map((entity) => ({ entity }));
  return inTransaction(ctx, (inner) => runPipelineForAll(inner, removeEntity, removals));
}
