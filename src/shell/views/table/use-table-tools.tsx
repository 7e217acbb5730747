import { type ReactNode, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { EntityView, ViewProperty } from '../../../protocol/types.ts';
import type { MenuEntry } from '../../ui/menu-button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { useRemembered } from '../use-remembered.ts';
import type { Listing } from './use-rows.ts';

const ColumnsDialog = onDemand(async () => (await import('./columns-dialog.tsx')).ColumnsDialog);
const ExportDialog = onDemand(async () => (await import('./export-dialog.tsx')).ExportDialog);

const isText = (value: unknown): value is string => typeof value === 'string';

export interface TableTools {
  /** Those that the user has not hidden. */
  columns: ViewProperty[];
  tools: MenuEntry[];
  toolDialog: ReactNode;
}

export function useTableTools(view: EntityView, allColumns: ViewProperty[], listing: Listing): TableTools {
  const { t } = useTranslation();
  const [open, setOpen] = useState<'columns' | 'export'>();
  const [hidden, setHidden] = useRemembered(`columns.${view.Name}`, isText);
  const columns = useMemo(() => {
    const shown = allColumns.filter((column) => !hidden.includes(column.Name));
    return shown.length > 0 ? shown : allColumns;
  }, [allColumns, hidden]);
  const close = (): void => setOpen(undefined);
  return {
    columns,
    tools: (['columns', 'export'] as const).map((id) => ({ id, label: t(`table.${id}`), run: () => setOpen(id) })),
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
        {open === 'export' && (
          <ExportDialog title={view.DisplayName} hidden={hidden} listing={listing} onClose={close} />
        )}
      </>
    ),
  };
}
