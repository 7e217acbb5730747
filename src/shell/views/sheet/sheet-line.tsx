import { memo, type ReactNode } from 'react';
import type { SheetRow } from '../../../protocol/sheet.ts';
import type { Column } from './columns.ts';
import { errorAt, isOpen, isReadable, type RowEdit, textAt } from './edits.ts';
import styles from './sheet.module.css';

export const ROW_HEIGHT = 32;

interface SheetLineProps {
  y: number;
  row: SheetRow;
  columns: Column[];
  edit?: RowEdit;
  /** The selected columns; -1 on a row outside the selection. */
  left: number;
  right: number;
  /** On the cursor's row: its column, and the input that sits there. */
  cursorX?: number;
  input?: ReactNode;
}

export const SheetLine = memo(function SheetLine(props: SheetLineProps): ReactNode {
  const { y, row, columns, edit, left, right, cursorX, input } = props;
  const state = edit && (edit.reasons?.length || !isReadable(edit) ? 'failed' : 'changed');
  return (
    <div
      role="row"
      aria-rowindex={y + 2}
      className={styles.row}
      style={{ top: (y + 1) * ROW_HEIGHT }}
      data-y={y}
      data-state={state}
    >
      {columns.map((column, x) => {
        const error = errorAt(column, edit);
        return (
          <div
            key={column.name}
            role={x === 0 ? 'rowheader' : 'gridcell'}
            aria-colindex={x + 1}
            aria-selected={x >= left && x <= right}
            aria-readonly={!isOpen(row, column)}
            aria-invalid={error ? true : undefined}
            title={error}
            data-x={x}
            data-column={column.name}
            data-numeric={column.isNumeric || undefined}
            data-changed={edit?.cells[column.name] ? true : undefined}
            data-cursor={x === cursorX || undefined}
          >
            <span>{textAt(row, column, edit)}</span>
            {x === cursorX && input}
          </div>
        );
      })}
    </div>
  );
});
