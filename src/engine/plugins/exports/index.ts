import type { Plugin } from '../../core/index.ts';
import { exportJob } from './export-job.ts';
import { offerBlocks } from './offers.ts';
import { exportQueries } from './queries.ts';

export { summaryOf } from './export-job.ts';
export { exportProducts } from './export-products.ts';
export { offerExport } from './offers.ts';
export { catalogSelection, selectProducts } from './selection.ts';

/** Lists of products and whole catalogs, as files that can be imported again. */
export const exportsPlugin: Plugin = {
  name: 'exports',
  dependsOn: ['catalog', 'jobs', 'spreadsheets', 'transfer', 'tabular'],
  queries: exportQueries,
  backgroundJobs: [exportJob],
  blocks: offerBlocks,
};
