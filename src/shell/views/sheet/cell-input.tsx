import type { ClipboardEvent, ReactNode } from 'react';
import { rowKey } from '../../../protocol/sheet.ts';
import { isComposing } from '../../ui/hooks.ts';
import { errorAt, isOpen } from './edits.ts';
import { commandFor } from './keys.ts';
import styles from './sheet.module.css';
import type { Sheet } from './use-sheet.ts';

interface CellInputProps {
  sheet: Sheet;
  isBusy: boolean;
  describedBy: string;
  leave: () => void;
}

/** Always in the current cell, empty and unseen until typed in: an input method needs it before the first key. */
export function CellInput({ sheet, isBusy, describedBy, leave }: CellInputProps): ReactNode {
  const { current, typed } = sheet;
  if (!current) return null;
  const { row, column, text } = current;
  const onCells = (run: (data: DataTransfer) => void) => (event: ClipboardEvent) => {
    if (typed) return;
    event.preventDefault();
    run(event.clipboardData);
  };
  return (
    <textarea
      className={styles.input}
      data-open={typed ? true : undefined}
      aria-label={[column.property.DisplayName, row.Label, text].filter(Boolean).join(', ')}
      aria-describedby={describedBy}
      aria-invalid={errorAt(column, sheet.store.edits[rowKey(row)]) !== undefined}
      readOnly={isBusy || !isOpen(row, column)}
      rows={1}
      value={typed?.text ?? ''}
      onChange={(event) => sheet.type(event.target.value)}
      onBlur={sheet.commit}
      onKeyDown={(event) => {
        const command = isComposing(event.nativeEvent) ? undefined : commandFor(event, sheet, leave);
        if (!command) return;
        event.preventDefault();
        if (!isBusy) command();
      }}
      onCopy={onCells((data) => data.setData('text/plain', sheet.copy()))}
      onCut={onCells((data) => {
        data.setData('text/plain', sheet.copy());
        sheet.clear();
      })}
      onPaste={onCells((data) => data.types.includes('text/plain') && sheet.paste(data.getData('text/plain')))}
    />
  );
}
