import type { Plugin } from '../../core/index.ts';
import { upload } from './file-form.ts';
import { importActions } from './import-actions.ts';
import { mappingKind } from './mapping-kind.ts';
import { runActions } from './run-actions.ts';
import { describingBlocks } from './run-panels.ts';
import { mappingType } from './saved-mappings.ts';
import { submitJob } from './submit-job.ts';
import { deleteMapping, tables } from './tables.ts';

export { savedMapping } from './saved-mappings.ts';

/** Importing in the browser: from the upload through the mapping and the dry run to the approvers' inbox. */
export const importDialogPlugin: Plugin = {
  name: 'import-dialog',
  dependsOn: ['catalog', 'workflow', 'jobs', 'transfer', 'spreadsheets', 'tabular', 'definitions'],
  entityTypes: [mappingType],
  actions: [...runActions, ...importActions, deleteMapping],
  queries: tables.map(({ paging }) => paging),
  routes: [upload.route],
  backgroundJobs: [submitJob],
  blocks: [...describingBlocks, ...tables.map(({ panel }) => panel), mappingKind],
};
