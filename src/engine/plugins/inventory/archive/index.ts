import { addBlock } from '../../../core/index.ts';
import { type ArchiveKind, listArchiveKinds, noCounts } from '../../transfer/index.ts';
import { RECORD } from '../model.ts';
import { writeInventory } from './export.ts';
import { storeInventory } from './import.ts';
import { finishRecord, INVENTORY_LEVEL } from './shapes.ts';

const kind: ArchiveKind = {
  name: 'inventory',
  level: INVENTORY_LEVEL,
  finish: finishRecord,
  count: ({ entities }) => ({
    ...noCounts(),
    inventoryRecords: entities.filter(({ latest }) => latest.Type === RECORD).length,
  }),
  store: storeInventory,
  write: writeInventory,
};

export const inventoryArchive = addBlock(listArchiveKinds, {
  name: 'Inventory.Archive',
  run: (_, kinds) => void kinds.push(kind),
});
