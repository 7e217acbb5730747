import type { Plugin } from '../../core/index.ts';
import { importJob } from './importing/import-job.ts';
import { undoImportJob } from './importing/undo-job.ts';

export { attributesOf } from './attributes.ts';
export { applyProducts } from './importing/apply-products.ts';
export { importJob, importJobFor, isArchive, SPREADSHEET } from './importing/import-job.ts';
export type { ImportResult } from './importing/model.ts';
export { whyNotPublishable } from './importing/publishing.ts';
export { whyNotUndoable } from './importing/undo-checks.ts';
export { undoImportJob } from './importing/undo-job.ts';
export type * from './model.ts';
export * from './reading/index.ts';

/** Reads products from spreadsheets, and imports them. */
export const spreadsheetsPlugin: Plugin = {
  name: 'spreadsheets',
  dependsOn: ['catalog', 'workflow', 'transfer', 'tabular'],
  backgroundJobs: [importJob, undoImportJob],
};
