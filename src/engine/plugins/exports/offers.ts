import {
  type ActionView,
  addBlock,
  type Context,
  type EntityView,
  finishSearch,
  getView,
  hasRole,
  listActions,
  makePolicy,
  missingRole,
  type Policy,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { CATALOG, CATEGORY, ITEM, READERS, SCOPES } from '../catalog/index.ts';
import { EXPORT_ACTIONS, type ExportFormat, LISTS, type ListValues } from './model.ts';
import { obstacleTo } from './queries.ts';

const CHILDREN = { panel: 'SellableItems', list: LISTS.children };
const TABLES: Record<string, { panel: string; list: string }> = {
  [CATALOG]: CHILDREN,
  [CATEGORY]: CHILDREN,
  [ITEM]: { panel: 'SellableItemVariants', list: LISTS.variants },
};

/** Makes a table export whole products. Without the role for that, the shell saves what the user sees anyway. */
export function offerExport(ctx: Context, table: EntityView, Values: ListValues): void {
  const { csv, xlsx } = EXPORT_ACTIONS;
  if (hasRole(ctx.user, READERS)) table.Policies.push(makePolicy('ExportPolicy', { Actions: { csv, xlsx }, Values }));
}

const onTables = addBlock(getView, {
  name: 'Exports.Tables',
  run(ctx, { subject: { page, loaded }, view }) {
    const { panel, list } = TABLES[page] ?? {};
    const table = view.ChildViews.find(({ Name }) => Name === panel);
    if (table && list && loaded) offerExport(ctx, table, { List: list, Owner: loaded.Id });
  },
});

const onSearchResults = addBlock(finishSearch, {
  name: 'Exports.SearchResults',
  when: (_, { scope, hits }) => scope === SCOPES.everything && hits.some(({ Type }) => Type === ITEM),
  run: (ctx, { term, view }) => offerExport(ctx, view, { List: LISTS.search, Term: term }),
});

function catalogAction(ctx: Context, format: ExportFormat, Name: string, Owner: string): ActionView {
  const obstacle = missingRole(ctx, READERS) ?? obstacleTo(ctx, format);
  const Policies: Policy[] = [
    makePolicy('ActionPolicy', { Target: 'view', DisabledReason: obstacle && ctx.t(obstacle.key, obstacle.values) }),
    makePolicy('ExportPolicy', { Values: { List: LISTS.catalog, Owner } }),
  ];
  return {
    ...{ Name, DisplayName: ctx.t(`actions.${Name}.label`), Description: '', IsEnabled: !obstacle },
    ...{ RequiresConfirmation: false, ConfirmationMessage: '', UiHint: '', EntityView: '', Icon: '', Policies },
  };
}

const onCatalogs = addBlock(listActions, {
  name: 'Exports.Catalog',
  when: (_, { subject, panel }) => subject.page === CATALOG && panel === SUMMARY_VIEW,
  run(ctx, { subject, actions }) {
    for (const [format, name] of Object.entries(EXPORT_ACTIONS)) {
      actions.push(catalogAction(ctx, format as ExportFormat, name, subject.entity.Id));
    }
  },
});

export const offerBlocks = [onTables, onSearchResults, onCatalogs];
