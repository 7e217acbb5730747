import type { Plugin } from '../../core/index.ts';
import { DASHBOARD, READERS } from '../catalog/index.ts';
import { catchUp, markBlocks, markForNewChecks } from './marks.ts';
import { PRODUCTS_DASHBOARD } from './model.ts';
import { moveCategory } from './move.ts';
import { productExport, productFiltering, productList, productPaging } from './product-list.ts';
import { readyPanel } from './ready-panel.ts';
import { otherTrails } from './trails.ts';
import { TREE, treeQuery } from './tree.ts';

/** Finding one's way in a catalog: its tree, the product list, and "Ready to sell". */
export const browsePlugin: Plugin = {
  name: 'browse',
  dependsOn: ['catalog', 'workflow', 'exports', 'providers'],
  dashboards: [{ view: PRODUCTS_DASHBOARD, icon: 'list', rank: 110, roles: READERS }],
  trees: [DASHBOARD, PRODUCTS_DASHBOARD].map((dashboard) => ({ dashboard, query: TREE })),
  actions: [moveCategory],
  queries: [treeQuery, productFiltering, productPaging],
  blocks: [...markBlocks, productList.panel, productExport, readyPanel, otherTrails],
  catchUp,
  start: markForNewChecks,
};
