import { type EntityType, pagePath, type Plugin, textsInAllLanguages } from '../../core/index.ts';
import { inventoryArchive } from './archive/index.ts';
import { lookupBlocks } from './lookup.ts';
import { DASHBOARD, placeOf, RECORD, ROLES, SET, SETS_SCOPE } from './model.ts';
import { namesAt } from './places.ts';
import { planCounts } from './plan-counts.ts';
import { readinessBlocks } from './readiness.ts';
import { recordPageBlocks } from './record-page.ts';
import { removeSetActions } from './remove-set.ts';
import { searchBlocks, searchQuery } from './set-search.ts';
import { addSet, catalogs, hideFixedName, setDetails, setRow, setTable } from './sets.ts';
import { addActions, editActions, removeActions } from './stock-actions.ts';
import { clearOmittedTerms } from './stock-form.ts';
import { availabilityOf, stockTables } from './stock-tables.ts';
import { transferAction } from './transfer-action.ts';
import { upkeepBlocks } from './upkeep.ts';

export { type Place, SET, SET_TO_CATALOG } from './model.ts';
export { linksTo, newRecord, offers, setOrderTerms } from './records.ts';

function entityType(name: string, rest: Partial<EntityType>): EntityType {
  const fullName = `Sitecore.Commerce.Plugin.Inventory.${name}`;
  return { name, fullName, versioned: false, roles: ROLES, dashboard: DASHBOARD, ...rest };
}

const tables = [setTable, ...stockTables];

/** Inventory sets, and the stock of items and variants in them. */
export const inventoryPlugin: Plugin = {
  name: 'inventory',
  dependsOn: ['catalog', 'transfer'],
  entityTypes: [
    entityType(SET, {
      searchText: (set) => ({ title: [set.Name, ...textsInAllLanguages(set, 'DisplayName')], body: [] }),
    }),
    entityType(RECORD, {
      isLive: (record) => record.Published,
      status: (ctx, record) => availabilityOf(ctx, record),
      async breadcrumbs(ctx, record) {
        const place = placeOf(record);
        return [{ DisplayName: (await namesAt(ctx, place)).set, Href: pagePath({ entityId: place.setId }) }];
      },
    }),
  ],
  dashboards: [{ view: DASHBOARD, icon: 'warehouse', rank: 200, roles: ROLES }],
  sections: [setDetails],
  actions: [
    addSet,
    ...removeSetActions,
    ...catalogs.actions,
    ...addActions,
    ...editActions,
    transferAction,
    ...removeActions,
  ],
  queries: [...tables.map((table) => table.paging), ...catalogs.queries, searchQuery],
  searchScopes: [{ name: SETS_SCOPE, entityTypes: [SET], row: setRow }],
  blocks: [
    ...tables.map((table) => table.panel),
    ...[...catalogs.blocks, ...searchBlocks, ...recordPageBlocks, ...lookupBlocks, ...upkeepBlocks],
    ...readinessBlocks,
    ...[hideFixedName, clearOmittedTerms, inventoryArchive, planCounts],
  ],
};
