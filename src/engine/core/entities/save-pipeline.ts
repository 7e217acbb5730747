import type { Entity } from '../../store/documents.ts';
import type { HistoryEntry, HistoryEvent } from '../../store/history-store.ts';
import type { Context } from '../context.ts';
import { definePipeline, forMany } from '../pipeline.ts';
import { refuse } from '../refusal.ts';
import { indexVersions } from './search-index.ts';

export interface Save {
  /**
   * `edit` changes content; `state` changes only where the version stands; `withdraw` unpublishes it; `revert` takes
   * `origin` back, and `entity` is what was stored before it.
   */
  kind: 'create' | 'edit' | 'copy' | 'state' | 'withdraw' | 'revert';
  entity: Entity;
  /** The stored version that `entity` was made from. */
  origin?: Entity;
  event: HistoryEvent;
}

export const idsOf = (states: { entity: Entity }[]): string[] => states.map(({ entity }) => entity.Id);

function historyEntry(ctx: Context, { Id, EntityVersion }: Entity, event: HistoryEvent): HistoryEntry {
  return {
    entityId: Id,
    entityVersion: EntityVersion,
    happenedAt: ctx.now.toISOString(),
    userName: ctx.user.name,
    event,
  };
}

async function stamp(ctx: Context, saves: Save[]): Promise<void> {
  const allHeads = await ctx.store.entities.headsOfAll(idsOf(saves));
  for (const { entity, origin, kind } of saves) {
    const heads = allHeads.get(entity.Id) ?? [];
    if (!origin && heads.length > 0) throw refuse('invalid', 'messages.EntityExists', { id: entity.FriendlyId });
    if (!origin) continue;
    const stored = heads.find((head) => head.entityVersion === origin.EntityVersion);
    if (stored?.saveCounter !== origin.Version) throw refuse('invalid', 'messages.OptimisticConcurrencyFailure');
    entity.Version = Math.max(...heads.map((head) => head.saveCounter)) + 1;
    if (kind === 'revert') continue;
    entity.DateUpdated = ctx.now.toISOString();
    entity.UpdatedBy = ctx.user.name;
  }
}

async function store(ctx: Context, saves: Save[]): Promise<void> {
  const { entities, search } = ctx.store;
  const [fresh, versions, replacedIds]: [Entity[], Entity[], string[]] = [[], [], []];
  for (const { entity, origin, kind } of saves) {
    const type = ctx.registry.entityType(entity.Type);
    if (kind === 'withdraw') {
      await search.remove(entity.Id, 'live');
      await entities.withdraw(entity.Id);
    } else if (!type.versioned) {
      // Only versions are immutable; an entity without them is simply replaced.
      entity.Published = type.isLive?.(entity) ?? true;
      if (origin) replacedIds.push(entity.Id);
      fresh.push(entity);
    } else if (kind === 'revert' && entity.EntityVersion !== origin?.EntityVersion) {
      await entities.dropDraftsAfter(entity);
    } else {
      (origin ? versions : fresh).push(entity);
    }
  }
  await search.remove(replacedIds);
  await entities.remove(replacedIds);
  await entities.insertNew(fresh);
  await entities.putAll(versions);
}

async function index(ctx: Context, saves: Save[]): Promise<void> {
  const entries = saves.flatMap(({ entity, origin }) =>
    'searchText' in ctx.registry.entityType(entity.Type) ? { entity, isNew: !origin } : [],
  );
  const heads = await ctx.store.entities.headsOfAll(idsOf(entries.filter(({ isNew }) => !isNew)));
  const isLatest = ({ Id, EntityVersion }: Entity): boolean => heads.get(Id)?.[0]?.entityVersion === EntityVersion;
  const isLive = ({ Id, EntityVersion }: Entity): boolean =>
    heads.get(Id)?.find((head) => head.isLive)?.entityVersion === EntityVersion;
  const latest = entries.filter(({ entity, isNew }) => isNew || isLatest(entity));
  const live = entries.filter(({ entity, isNew }) => (isNew ? entity.Published : isLive(entity)));
  const versionsOf = (chosen: typeof entries): Entity[] => chosen.map(({ entity }) => entity);
  await indexVersions(ctx, 'latest', versionsOf(latest));
  await indexVersions(ctx, 'live', versionsOf(live));
}

/** The one write path: dialogs, imports and jobs all end here, inside one transaction. */
export const saveEntity = definePipeline<Save>('SaveEntity', [
  { name: 'Core.Stamp', ...forMany(stamp) },
  { name: 'Core.Store', ...forMany(store) },
  {
    name: 'Core.History',
    ...forMany((ctx, saves) =>
      ctx.store.history.add(saves.map(({ entity, event }) => historyEntry(ctx, entity, event))),
    ),
  },
  { name: 'Core.Index', ...forMany(index) },
]);

/** Plugins add blocks before `Core.Remove` to refuse a deletion, or to clean up after it. */
export const removeEntity = definePipeline<{ entity: Entity }>('RemoveEntity', [
  {
    name: 'Core.Remove',
    ...forMany(async (ctx, removals) => {
      const ids = idsOf(removals);
      await ctx.store.entities.remove(ids);
      await ctx.store.relationships.removeAllOf(ids);
      await ctx.store.search.remove(ids);
      await ctx.store.history.add(removals.map(({ entity }) => historyEntry(ctx, entity, { term: 'history.Deleted' })));
    }),
  },
]);
