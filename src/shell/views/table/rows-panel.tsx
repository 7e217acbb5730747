import { type ReactNode, useMemo, useState } from 'react';
import { makePolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { visibleProperties } from '../../../protocol/views.ts';
import { sortActions } from '../../../protocol/client/adapters/row-actions.ts';
import { Panel, PanelContent } from '../panel.tsx';
import { PropertyList } from '../property-list.tsx';
import type { ViewProps } from '../view.tsx';
import { columnsOf } from './columns.ts';
import { PagingFooter } from './paging-footer.tsx';
import { SelectionBar } from './selection-bar.tsx';
import type { Sorting } from './table-head.tsx';
import { Table } from './table.tsx';
import type { Listing } from './use-rows.ts';
import { useTableTools } from './use-table-tools.tsx';

interface RowsPanelProps extends ViewProps {
  listing: Listing;
  sorting?: Sorting;
  emptyText?: string;
}

/** A table in its panel, with its selection, tools and pages. */
export function RowsPanel({
  view,
  contexts,
  listing,
  sorting = listing.sorting,
  emptyText,
}: RowsPanelProps): ReactNode {
  const { rows } = listing;
  const { forView, forRows, forEither } = useMemo(() => sortActions(view), [view]);
  const allColumns = useMemo(() => columnsOf(rows), [rows]);
  const { columns, tools, exportsOf, toolDialog } = useTableTools(view, allColumns, listing);
  // A selection belongs to the rows it was made on, and goes when they do.
  const [selection, setSelection] = useState({ rows, chosen: [] as EntityView[] });
  const chosen = selection.rows === rows ? selection.chosen : [];
  const choose = (next: EntityView[]): void => setSelection({ rows, chosen: next });

  const isCompact = contexts.includes('aside');
  const rowActions = contexts.includes('dialog') ? undefined : forRows;
  const canSelect = !isCompact && rows.length > 1 && rowActions?.some((action) => action.IsEnabled) === true;
  const properties = visibleProperties(view);
  const framed = emptyText
    ? { ...view, Policies: [makePolicy('PanelPolicy', { EmptyText: emptyText }), ...view.Policies] }
    : view;

  return (
    <Panel
      view={framed}
      shown={{ ...view, ChildViews: rows }}
      contexts={contexts}
      count={isCompact ? undefined : listing.count}
      isEmpty={listing.isEmpty}
      actions={forView}
      menuActions={forEither}
      tools={isCompact || rows.length === 0 ? [] : tools}
    >
      {properties.length > 0 && (
        <PanelContent>
          <PropertyList view={view} properties={properties} contexts={contexts} />
        </PanelContent>
      )}
      {rows.length > 0 && (
        <Table
          view={view}
          contexts={contexts}
          rows={rows}
          columns={columns}
          isStale={listing.isStale}
          rowActions={rowActions}
          sorting={sorting}
          selection={canSelect ? { chosen, choose } : undefined}
        />
      )}
      {chosen.length > 0 && (
        <SelectionBar
          owner={view}
          rows={rows.filter((row) => chosen.includes(row))}
          actions={forRows}
          exportsOf={exportsOf}
          onClear={() => choose([])}
        />
      )}
      <PagingFooter listing={listing} />
      {toolDialog}
    </Panel>
  );
}
