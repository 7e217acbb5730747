import { addBlock } from '../../core/index.ts';
import { type ArchiveKind, listArchiveKinds } from './archive-kinds.ts';
import { addToCounts } from './counts.ts';
import { exportCatalogs } from './export/export-catalogs.ts';
import { storeBatch } from './import/store-batch.ts';
import { noCounts } from './report.ts';
import { ENTITY_LEVEL } from './sitecore/shapes.ts';

const kind: ArchiveKind = {
  name: 'catalog',
  level: ENTITY_LEVEL,
  count({ entities }) {
    const counts = noCounts();
    for (const { latest } of entities) addToCounts(counts, latest);
    return counts;
  },
  store: storeBatch,
  write: exportCatalogs,
};

export const catalogArchive = addBlock(listArchiveKinds, {
  name: 'Transfer.Catalog',
  run: (_, kinds) => void kinds.push(kind),
});
