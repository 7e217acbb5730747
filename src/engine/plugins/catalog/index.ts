import { addVersionAction, defineSearchPanel, type Plugin } from '../../core/index.ts';
import { associateActions } from './associate-actions.ts';
import { bundleBlocks } from './bundle-links.ts';
import { bundleActions, bundleFacts, bundlePanel } from './bundles.ts';
import { createActions } from './create-actions.ts';
import { entityTypes } from './entity-types.ts';
import { imageActions, imageFacts, imagePanel } from './images.ts';
import { listPriceActions, listPriceFacts, listPricePanel } from './list-prices.ts';
import {
  CATALOG,
  CATEGORY,
  DASHBOARD,
  EDITORS,
  ITEM,
  READERS,
  SCOPES,
  VARIANT,
  variantsOf,
  VERSIONED_TYPES,
} from './model.ts';
import { removeActions } from './remove-actions.ts';
import { groupSearchRow, searchRow, variantLabel } from './rows.ts';
import { sections } from './sections.ts';
import { tables } from './tables.ts';
import { variantActions, variantFacts, variantTable } from './variants.ts';

export { BUNDLE_LINK, splitMemberId } from './bundle-links.ts';
export {
  ancestorsOf,
  attach,
  childOf,
  deleteCategory,
  HIERARCHY_LINKS,
  linkBetween,
  linkType,
  parentsOf,
  pickedEntity,
  requireFit,
} from './hierarchy.ts';
export * from './assignments.ts';
export * from './column-groups.ts';
export { setImages } from './images.ts';
export * from './item-check.ts';
export { currencyChoice } from './list-prices.ts';
export * from './model.ts';
export { groupRow, groupSearchRow, itemRow, searchRow, thumbnailCell, variantLabel } from './rows.ts';
export { idField, nameField, nameFrom, WORDS } from './sections.ts';
export * from './readiness.ts';
export { extendedRow, extendRow } from './rows.ts';
export * from './selling.ts';
export * from './stock-counts.ts';

const pagedTables = [...tables, variantTable];

/** Merchandising: catalogs, categories, sellable items and their variants. */
export const catalogPlugin: Plugin = {
  name: 'catalog',
  dependsOn: ['media'],
  entityTypes,
  partTypes: [{ view: VARIANT, entityType: ITEM, list: variantsOf, title: variantLabel }],
  dashboards: [{ view: DASHBOARD, icon: 'cubes', rank: 100, roles: READERS }],
  sections,
  actions: [
    ...[...createActions, ...associateActions, ...removeActions],
    ...[...variantActions, ...listPriceActions, ...imageActions, ...bundleActions],
    addVersionAction(VERSIONED_TYPES, EDITORS),
  ],
  queries: pagedTables.map((table) => table.paging),
  blocks: [
    defineSearchPanel(SCOPES.everything, { pages: [DASHBOARD], rank: 100 }),
    ...pagedTables.map((table) => table.panel),
    ...[listPricePanel, imagePanel, bundlePanel, ...bundleBlocks],
  ],
  searchScopes: [
    { name: SCOPES.everything, entityTypes: VERSIONED_TYPES, row: searchRow },
    { name: SCOPES.items, entityTypes: [ITEM], row: searchRow },
    { name: SCOPES.categories, entityTypes: [CATEGORY], row: groupSearchRow },
    { name: SCOPES.parents, entityTypes: [CATALOG, CATEGORY], row: groupSearchRow },
  ],
  facts: [listPriceFacts, imageFacts, variantFacts, bundleFacts],
};
