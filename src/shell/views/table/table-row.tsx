import { memo, type ReactNode } from 'react';
import { hitLabel } from '../../../protocol/client/adapters/suggestions.ts';
import type { ActionView, EntityView, ViewProperty } from '../../../protocol/types.ts';
import { findProperty } from '../../../protocol/views.ts';
import { Display } from '../../fields/display/display.tsx';
import { isNumeric } from '../../fields/plain-text.ts';
import { useText } from '../../locale/use-text.ts';
import { RowActions } from '../row-actions.tsx';
import type { ToEntry } from '../use-action-entries.ts';
import type { ViewProps } from '../view.tsx';

interface TableRowProps extends ViewProps {
  row: EntityView;
  index: number;
  columns: ViewProperty[];
  /** Undefined where the table has no column for them. */
  actions?: ActionView[];
  toEntry: ToEntry;
  /** Undefined where rows cannot be selected. */
  isChosen?: boolean;
  onToggle: (row: EntityView) => void;
  measure?: (row: Element | null) => void;
}

/** A long table is drawn again as it is measured and scrolled, and its rows need not be. */
export const TableRow = memo(function TableRow(props: TableRowProps): ReactNode {
  const { view, contexts, row, index, columns, actions, toEntry, isChosen, onToggle, measure } = props;
  const t = useText();
  return (
    <tr
      ref={measure}
      data-index={index}
      aria-rowindex={index + 2}
      data-item-id={row.ItemId}
      data-chosen={isChosen || undefined}
    >
      {isChosen !== undefined && (
        <td data-select>
          <label>
            <input
              type="checkbox"
              aria-label={t('bulk.select', { name: hitLabel(row) })}
              checked={isChosen}
              onChange={() => onToggle(row)}
            />
          </label>
        </td>
      )}
      {columns.map((column) => {
        const cell = findProperty(row, column.Name);
        return (
          <td
            key={column.Name}
            data-property={column.Name}
            data-value={cell?.Value}
            data-numeric={isNumeric(column) || undefined}
            data-slim={column.UiType === 'Image' || undefined}
          >
            {cell && !cell.IsHidden && <Display property={cell} view={row} contexts={contexts} />}
          </td>
        );
      })}
      {actions && (
        <td data-tools>
          <div>
            <RowActions
              owner={view}
              row={row}
              actions={actions}
              toEntry={toEntry}
              isTight={contexts.includes('narrow')}
            />
          </div>
        </td>
      )}
    </tr>
  );
});
