import {
  addBlock,
  type Context,
  type Entity,
  type HistoryEvent,
  runPipeline,
  type Save,
  saveEntity,
} from '../../../core/index.ts';

interface ImportedSave extends Save {
  stamps?: Pick<Entity, 'Version' | 'DateUpdated' | 'UpdatedBy'>;
}

/** The core stamps every version after the first as saved here and now. An imported one was saved elsewhere. */
export const keepStamps = addBlock(
  saveEntity,
  {
    name: 'Transfer.KeepStamps',
    run(_, { entity, stamps }: ImportedSave) {
      Object.assign(entity, stamps);
    },
  },
  { after: 'Core.Stamp' },
);

/** Stores a further version of an entity that is being imported, with its own number, dates and Published flag. */
export async function saveFollowing(
  ctx: Context,
  origin: Entity,
  entity: Entity,
  event: HistoryEvent,
): Promise<Entity> {
  const { Version, DateUpdated, UpdatedBy } = entity;
  const save: ImportedSave = { kind: 'copy', entity, origin, event, stamps: { Version, DateUpdated, UpdatedBy } };
  return (await runPipeline(ctx, saveEntity, save)).entity;
}
