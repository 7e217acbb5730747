import {
  addBlock,
  type BlockChange,
  type Context,
  type Entity,
  forMany,
  idsOf,
  type JobKind,
  removeEntity,
  type Review,
  type Save,
  saveEntity,
  subjectsWithin,
  textsInAllLanguages,
} from '../../core/index.ts';
import { followWorkflow } from '../workflow/index.ts';
import { type Kind, REJECTED, versionedKind } from './kinds.ts';

const BATCH = 200;

async function index(ctx: Context, kinds: Kind[], entity: Entity, stored: Review[], comment = ''): Promise<void> {
  const { Id: entityId, EntityVersion: entityVersion, UpdatedBy: userName, DateUpdated: since } = entity;
  const own = subjectsWithin(ctx, entity).flatMap((subject): Review[] => {
    const { page, itemId: partId } = subject;
    const place = kinds.find((kind) => kind.page === page)?.place(subject);
    if (!place) return [];
    const earlier = stored.find((it) => it.entityVersion === entityVersion && it.partId === partId);
    const stays = earlier?.queue === place.queue;
    const arrival = stays ? earlier : { userName, since, comment: place.comment ?? comment };
    // A rejection also goes back to whoever submitted it.
    const carried = stays || place.queue === REJECTED ? (earlier?.people ?? []) : [];
    const people = [...new Set([...(place.people ?? (carried.length > 0 ? [] : [userName])), ...carried])];
    const names = [entity.FriendlyId, entity.Name, ...textsInAllLanguages(entity, 'DisplayName'), arrival.userName];
    const searchText = names.join('\n');
    return [{ ...arrival, entityId, entityVersion, partId, page, queue: place.queue, people, searchText }];
  });
  // Going live overtakes all earlier drafts, and a later draft answers an earlier rejection.
  const others = stored.filter(
    (it) =>
      it.entityVersion > entityVersion ||
      (it.entityVersion < entityVersion && !entity.Published && it.queue !== REJECTED),
  );
  if (stored.length + own.length > 0) await ctx.store.reviews.replace(entityId, [...others, ...own]);
}

/** The list of what waits is written with every save, so reading it loads only the entities that are shown. */
export function indexBlocks(kinds: Kind[]): BlockChange[] {
  const applies = (_: Context, { entity }: { entity: Entity }): boolean =>
    kinds.some((kind) => kind.entityType === entity.Type);
  return [
    addBlock<Save>(saveEntity, {
      name: 'Approvals.Index',
      when: applies,
      ...forMany(async (ctx, saves) => {
        const stored = await ctx.store.reviews.of(idsOf(saves));
        for (const { entity, event } of saves) {
          const own = stored.filter(({ entityId }) => entityId === entity.Id);
          await index(ctx, kinds, entity, own, event.comment);
        }
      }),
    }),
    addBlock(followWorkflow, {
      name: 'Approvals.FollowWorkflow',
      async run(ctx, { draft, workflow }) {
        await index(ctx, [versionedKind(draft.Type, workflow)], draft, await ctx.store.reviews.of(draft.Id));
      },
    }),
    addBlock(removeEntity, {
      name: 'Approvals.Forget',
      when: applies,
      ...forMany(async (ctx, removals) => {
        for (const { entityId } of await ctx.store.reviews.of(idsOf(removals)))
          await ctx.store.reviews.replace(entityId, []);
      }),
    }),
  ];
}

/** Runs once on a database that is older than the list. */
export function indexJob(kinds: Kind[]): JobKind {
  return {
    name: 'IndexReviews',
    async run(ctx) {
      const { entities } = ctx.store;
      for (const type of new Set(kinds.map((kind) => kind.entityType))) {
        const { versioned } = ctx.registry.entityType(type);
        for (let skip = 0, count = 1; skip < count; skip += BATCH) {
          const range = { skip, top: BATCH };
          const page = await (versioned ? entities.drafts([type], range) : entities.ofType(type, 'latest', range));
          for (const entity of page.items) await index(ctx, kinds, entity, await ctx.store.reviews.of(entity.Id));
          count = page.count;
        }
      }
    },
  };
}
