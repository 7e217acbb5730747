import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { rowKey } from '../../../protocol/sheet.ts';
import { Notice } from '../../ui/notice.tsx';
import { errorAt, isReadable, textAt } from './edits.ts';
import styles from './sheet.module.css';
import type { Sheet } from './use-sheet.ts';

const MOST_LISTED = 50;

/** Each row that cannot be saved as it is, with its reasons and a way to its cell. */
export function ProblemList({ sheet: { rows, columns, store, select } }: { sheet: Sheet }): ReactNode {
  const { t } = useTranslation();
  const troubled = rows.flatMap((row, y) => {
    const edit = store.edits[rowKey(row)];
    return edit && (edit.reasons?.length || !isReadable(edit)) ? { row, y, edit } : [];
  });
  if (troubled.length === 0) return null;
  return (
    <Notice tone="warning" title={t('sheet.problems', { count: troubled.length })}>
      <ul className={styles.problems} data-problems>
        {troubled.slice(0, MOST_LISTED).map(({ row, y, edit }) => {
          const atCells = columns.flatMap((column, x) => {
            const theirs = edit.cells[column.name] && edit.theirs?.[column.name];
            const both = theirs !== undefined && {
              theirs: column.toText(theirs) || t('sheet.blank'),
              yours: textAt(row, column, edit) || t('sheet.blank'),
            };
            const text = errorAt(column, edit) ?? (both && t('sheet.both', both));
            return text ? { x, text: `${column.property.DisplayName}: ${text}` } : [];
          });
          const others = edit.reasons?.filter(({ Column }) => !columns.some(({ name }) => name === Column)) ?? [];
          return (
            <li key={rowKey(row)}>
              <button type="button" onClick={() => select({ y, x: atCells[0]?.x ?? 0 })}>
                {row.Label}
              </button>{' '}
              {[...others.map(({ Text }) => Text), ...atCells.map(({ text }) => text)].join(' ')}
            </li>
          );
        })}
      </ul>
    </Notice>
  );
}
