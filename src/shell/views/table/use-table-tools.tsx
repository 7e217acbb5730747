import { type ReactNode, useMemo, useState } from 'react';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import { useText } from '../../locale/use-text.ts';
import type { MenuEntry } from '../../ui/menu-button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { useRemembered } from '../use-remembered.ts';
import type { ExportChoice } from './export-dialog.tsx';
import type { Listing } from './use-rows.ts';

const ColumnsDialog = onDemand(async () => (await import('./columns-dialog.tsx')).ColumnsDialog);
const ExportDialog = onDemand(async () => (await import('./export-dialog.tsx')).ExportDialog);

const isText = (value: unknown): value is string => typeof value === 'string';

export interface TableTools {
  /** Those that the user has not hidden. */
  columns: ViewProperty[];
  tools: MenuEntry[];
  /** The ways to export some of the rows. */
  exportsOf: (selected: EntityView[]) => MenuEntry[];
  toolDialog: ReactNode;
}

export function useTableTools(view: EntityView, allColumns: ViewProperty[], listing: Listing): TableTools {
  const t = useText();
  const [open, setOpen] = useState<'columns' | ExportChoice>();
  const [hidden, setHidden] = useRemembered(`columns.${view.Name}`, isText);
  const columns = useMemo(() => {
    const shown = allColumns.filter((column) => !hidden.includes(column.Name));
    return shown.length > 0 ? shown : allColumns;
  }, [allColumns, hidden]);
  const close = (): void => setOpen(undefined);
  const byEngine = findPolicy(view, 'ExportPolicy');
  const exportsOf = (selected?: EntityView[]): MenuEntry[] => {
    const entry = (id: string, label: 'csv' | 'xlsx' | 'shown', choice: ExportChoice): MenuEntry => ({
      ...{ id, label: t(`table.exportAs.${label}`) },
      run: () => setOpen({ ...choice, selected }),
    });
    return [
      entry('export', 'csv', { format: 'csv', byEngine }),
      entry('export-xlsx', 'xlsx', { format: 'xlsx', byEngine }),
      ...(byEngine ? [entry('export-shown', 'shown', { format: 'csv' })] : []),
    ];
  };
  return {
    columns,
    tools: [{ id: 'columns', label: t('table.columns'), run: () => setOpen('columns') }, ...exportsOf()],
    exportsOf,
    toolDialog: (
      <>
        {open === 'columns' && (
          <ColumnsDialog
            title={view.DisplayName}
            columns={allColumns}
            hidden={hidden}
            onChange={setHidden}
            onClose={close}
          />
        )}
        {typeof open === 'object' && (
          <ExportDialog title={view.DisplayName} hidden={hidden} listing={listing} choice={open} onClose={close} />
        )}
      </>
    ),
  };
}
