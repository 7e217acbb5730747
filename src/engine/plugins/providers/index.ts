import type { Plugin } from '../../core/index.ts';
import { sourceActions } from './actions.ts';
import { mountTable } from './branches.ts';
import { childTables, detailsPanel, sourceState } from './pages.ts';
import { sourceRecord } from './record.ts';
import { hitsBesideCatalog, searchPanel, searchQuery } from './search.ts';

export { parseRecordId, recordIdOf, SOURCE } from './addresses.ts';
export { branchOf, levelOf } from './branches.ts';
export { orUnavailable, readSource, Unavailable } from './calls.ts';
export { providersByMount } from './mounts.ts';
export { SOURCE_PANELS } from './pages.ts';
export { defineProvider, type Provider, type SourceCall, type SourceContent, type SourceNode } from './provider.ts';
export { TOP } from './provider.ts';
export { sourcePageOf, targetIdOf, targetOf } from './record.ts';

const tables = [...childTables, mountTable];

/** Gives each outside source its pages, its search and the actions that it declares. */
export const providersPlugin: Plugin = {
  name: 'providers',
  dependsOn: ['catalog'],
  recordTypes: [sourceRecord],
  actions: sourceActions,
  queries: [searchQuery, ...tables.map(({ paging }) => paging)],
  blocks: [detailsPanel, searchPanel, ...tables.map(({ panel }) => panel), sourceState, hitsBesideCatalog],
};
