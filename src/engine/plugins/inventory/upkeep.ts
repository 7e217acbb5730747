import { addBlock, deleteEntity, removeEntity, saveEntity, saveState } from '../../core/index.ts';
import { ITEM, variantsOf } from '../catalog/index.ts';
import { ITEM_TO_RECORD, placeOf, SET, SET_TO_RECORD } from './model.ts';
import { offers, recordsOfItem } from './records.ts';

const removeRecords = addBlock(
  removeEntity,
  {
    name: 'Inventory.RemoveRecords',
    when: (_, { entity }) => [ITEM, SET].includes(entity.Type),
    async run(ctx, { entity }) {
      for (const { targetId } of await ctx.store.relationships.from(entity.Id, [ITEM_TO_RECORD, SET_TO_RECORD])) {
        const record = await ctx.store.entities.find(targetId, 'latest');
        if (record) await deleteEntity(ctx, record);
      }
    },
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
  async run(ctx, { entity }) {
    const records = await recordsOfItem({ ...ctx, audience: 'latest' }, entity.Id);
    if (records.length === 0) return;
    const live = await ctx.store.entities.find(entity.Id, 'live');
    const latest = await ctx.store.entities.find(entity.Id, 'latest');
    for (const record of records) {
      const { variantId } = placeOf(record);
      const Published = offers(live, variantId);
      const event = { term: Published ? 'history.Published' : 'inventory.history.Withdrawn' };
      if (!Published && !offers(latest, variantId)) await deleteEntity(ctx, record);
      else if (Published !== record.Published) await saveState(ctx, record, { ...record, Published }, event);
    }
  },
});

export const upkeepBlocks = [removeRecords, followItem];
