import {
  addBlock,
  type Context,
  deleteEntity,
  forMany,
  idsOf,
  removeEntity,
  type Save,
  saveAll,
  saveEntity,
} from '../../core/index.ts';
import { ITEM, variantsOf } from '../catalog/index.ts';
import { ITEM_TO_RECORD, placeOf, SET, SET_TO_RECORD } from './model.ts';
import { offers } from './records.ts';

async function recordIdsOf({ store }: Context, ownerIds: string[]): Promise<string[]> {
  const links = await store.relationships.ofAll('source', ownerIds);
  return links.filter(({ type }) => [ITEM_TO_RECORD, SET_TO_RECORD].includes(type)).map(({ targetId }) => targetId);
}

const removeRecords = addBlock(
  removeEntity,
  {
    name: 'Inventory.RemoveRecords',
    when: (_, { entity }) => [ITEM, SET].includes(entity.Type),
    ...forMany(async (ctx, removals) => {
      for (const id of await recordIdsOf(ctx, idsOf(removals))) {
        const record = await ctx.store.entities.find(id, 'latest');
        if (record) await deleteEntity(ctx, record);
      }
    }),
  },
  { before: 'Core.Remove' },
);

/** A variant that a draft deletes is still on sale, so its stock stays until that draft is live. */
const followItem = addBlock(saveEntity, {
  name: 'Inventory.FollowItem',
  when: (_, { entity, origin }) =>
    entity.Type === ITEM &&
    origin !== undefined &&
    (entity.Published || variantsOf(origin).some(({ Id }) => !offers(entity, Id))),
  ...forMany(async (ctx, saves) => {
    const { entities } = ctx.store;
    const records = await entities.findAll(await recordIdsOf(ctx, idsOf(saves)), 'latest');
    if (records.size === 0) return;
    const [live, latest] = [
      await entities.findAll(idsOf(saves), 'live'),
      await entities.findAll(idsOf(saves), 'latest'),
    ];
    const moves: Save[] = [];
    for (const record of records.values()) {
      const { itemId, variantId } = placeOf(record);
      const Published = offers(live.get(itemId), variantId);
      const event = { term: Published ? 'history.Published' : 'inventory.history.Withdrawn' };
      if (!Published && !offers(latest.get(itemId), variantId)) await deleteEntity(ctx, record);
      else if (Published !== record.Published)
        moves.push({ kind: 'state', origin: record, entity: { ...record, Published }, event });
    }
    await saveAll(ctx, moves);
  }),
});

export const upkeepBlocks = [removeRecords, followItem];
