import type { Plugin } from '../../core/index.ts';
import { definitionTable, sourcePage, sourceTable } from './dashboard.ts';
import { definitionActions } from './definition-actions.ts';
import { definitionKind } from './definition-kind.ts';
import { linkActions } from './link-actions.ts';
import { listPaging, listsBlock } from './lists.ts';
import { DASHBOARD, MANAGERS } from './model.ts';

export { addDefinition } from './definitions.ts';

/** Kinds of link that users define, such as accessories, and their lists on catalogs, categories and items. */
export const relationshipsPlugin: Plugin = {
  name: 'relationships',
  dependsOn: ['catalog', 'definitions'],
  dashboards: [{ view: DASHBOARD, icon: 'link', rank: 600, roles: MANAGERS }],
  recordTypes: [sourcePage],
  actions: [...definitionActions, ...linkActions],
  queries: [definitionTable.paging, listPaging],
  blocks: [sourceTable, definitionTable.panel, listsBlock, definitionKind],
};
