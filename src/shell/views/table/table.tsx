import { type ReactNode, useCallback, useMemo, useRef } from 'react';
import type { ActionView, EntityView, ViewProperty } from '../../../protocol/types.ts';
import { actionsOf, findProperty } from '../../../protocol/views.ts';
import { plainText } from '../../fields/plain-text.ts';
import type { Formats } from '../../../protocol/formats.ts';
import { useText } from '../../locale/use-text.ts';
import { useFormats } from '../../shell-context.ts';
import { useActionEntries } from '../use-action-entries.ts';
import type { ViewProps } from '../view.tsx';
import { ColumnHeading, type Sorting } from './table-head.tsx';
import { TableRow } from './table-row.tsx';
import styles from './table.module.css';
import { useVisibleRows } from './use-visible-rows.ts';

interface TableProps extends ViewProps {
  rows: EntityView[];
  columns: ViewProperty[];
  isStale?: boolean;
  /** Undefined where rows have no actions at all, not even their own. */
  rowActions?: ActionView[];
  sorting?: Sorting;
  selection?: { chosen: EntityView[]; choose: (rows: EntityView[]) => void };
}

/** More columns than this do not fit the page, and scroll sideways instead. */
const MOST_FITTED_COLUMNS = 10;

/** Where rows come and go as the page scrolls, columns must not follow their content. */
function steadyWidths(
  columns: ViewProperty[],
  rows: EntityView[],
  formats: Formats,
  isFitted: boolean,
): (string | undefined)[] {
  const sizes = columns.map((column) => {
    const longest = rows
      .slice(0, 20)
      .map((row) => findProperty(row, column.Name) ?? column)
      .reduce((best, cell) => ((cell.Value?.length ?? 0) > (best.Value?.length ?? 0) ? cell : best));
    const { length } = plainText(longest, formats);
    return column.UiType === 'Image' ? 0 : Math.min(40, Math.max(column.DisplayName.length, length)) + 6;
  });
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return sizes.map((size) => (size === 0 ? undefined : isFitted ? `${(100 * size) / total}%` : `${size}ch`));
}

export function Table({
  view,
  contexts,
  rows,
  columns,
  isStale,
  rowActions,
  sorting,
  selection,
}: TableProps): ReactNode {
  const t = useText();
  const formats = useFormats();
  const toEntry = useActionEntries();
  const body = useRef<HTMLTableSectionElement>(null);
  const { isVirtual, indexes, before, after, measure } = useVisibleRows(
    body,
    rows.length,
    !contexts.includes('dialog'),
  );
  const cellContexts = useMemo(() => [...contexts, 'cell' as const], [contexts]);
  const isFitted = isVirtual && columns.length <= MOST_FITTED_COLUMNS && !contexts.includes('narrow');
  const widths = useMemo(
    () => (isVirtual ? steadyWidths(columns, rows, formats, isFitted) : []),
    [columns, rows, formats, isVirtual, isFitted],
  );
  const hasActions =
    rowActions !== undefined && (rowActions.length > 0 || rows.some((row) => actionsOf(row).length > 0));
  const toggle = useCallback(
    (row: EntityView) =>
      selection?.choose(
        selection.chosen.includes(row) ? selection.chosen.filter((other) => other !== row) : [...selection.chosen, row],
      ),
    [selection],
  );

  return (
    <div
      className={styles.scroller}
      role="group"
      aria-label={t('table.of', { name: view.DisplayName })}
      tabIndex={contexts.includes('narrow') ? 0 : undefined}
      aria-busy={isStale}
      data-fitted={isFitted || undefined}
    >
      <table
        className={styles.table}
        aria-rowcount={rows.length + 1}
        data-virtual={isVirtual || undefined}
        data-compact={(contexts.includes('aside') && columns.length <= 2) || undefined}
      >
        <thead>
          <tr>
            {selection && (
              <td data-select>
                <label>
                  <input
                    type="checkbox"
                    aria-label={t('bulk.selectAll')}
                    checked={selection.chosen.length === rows.length}
                    onChange={(event) => selection.choose(event.target.checked ? rows : [])}
                  />
                </label>
              </td>
            )}
            {columns.map((column, index) => (
              <ColumnHeading key={column.Name} column={column} sorting={sorting} width={widths[index]} />
            ))}
            {hasActions && (
              <th scope="col" data-tools>
                <span className="visually-hidden">{t('table.actions')}</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody ref={body}>
          {before > 0 && <tr aria-hidden style={{ height: before }} />}
          {indexes.map((index) => {
            const row = rows[index];
            return (
              row && (
                <TableRow
                  key={index}
                  {...{ view, row, index, columns, toEntry, measure }}
                  contexts={cellContexts}
                  actions={hasActions ? rowActions : undefined}
                  isChosen={selection?.chosen.includes(row)}
                  onToggle={toggle}
                />
              )
            );
          })}
          {after > 0 && <tr aria-hidden style={{ height: after }} />}
        </tbody>
      </table>
    </div>
  );
}
