import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Decimal } from '../../../protocol/decimal.ts';
import { decodeMoney, encodeMoney } from '../../../protocol/money.ts';
import { rowKey, type SheetRow } from '../../../protocol/sheet.ts';
import { showToast } from '../../ui/toasts.tsx';
import { asInertText, formatTable, parseTable } from './clipboard.ts';
import type { Column } from './columns.ts';
import { type Entry, isOpen, textAt } from './edits.ts';
import { raiseBy } from './raise.ts';
import type { EditStore } from './use-edits.ts';

export interface Place {
  y: number;
  x: number;
}

export interface Sheet {
  rows: SheetRow[];
  columns: Column[];
  store: EditStore;
  /** The cell that takes the typing, and the opposite corner of the selection. */
  cursor: Place;
  corner: Place;
  range: { top: number; bottom: number; left: number; right: number };
  /** Counts the times that the user chose a cell. Each brings it into sight and focus. */
  moves: number;
  current?: Entry;
  /** The open cell's text. Arrow keys move the caret in a cell opened with F2, and leave one that was typed over. */
  typed?: { text: string; keepsArrows: boolean };
  type: (text: string, keepsArrows?: boolean) => void;
  commit: () => void;
  cancel: () => void;
  select: (cursor: Place, corner?: Place) => void;
  copy: () => string;
  paste: (text: string) => void;
  clear: () => void;
  fillDown: () => void;
  raise: (percent: Decimal) => void;
}

/** The selection, and all that can be done to it. */
export function useSheet(rows: SheetRow[], columns: Column[], store: EditStore, isBusy: boolean): Sheet {
  const { t } = useTranslation();
  const [chosen, choose] = useState({ cursor: { y: 0, x: 0 }, corner: { y: 0, x: 0 }, moves: 0 });
  // It names its own row, since the rows can be read again while it is open.
  const [typed, setTyped] = useState<Entry & { keepsArrows: boolean }>();
  const within = ({ y, x }: Place): Place => ({
    y: Math.max(0, Math.min(y, rows.length - 1)),
    x: Math.max(0, Math.min(x, columns.length - 1)),
  });
  const [cursor, corner] = [within(chosen.cursor), within(chosen.corner)];
  const [top, bottom] = [Math.min(cursor.y, corner.y), Math.max(cursor.y, corner.y)];
  const [left, right] = [Math.min(cursor.x, corner.x), Math.max(cursor.x, corner.x)];

  const at = (y: number, x: number): Entry | undefined => {
    const [row, column] = [rows[y], columns[x]];
    return row && column && { row, column, text: textAt(row, column, store.edits[rowKey(row)]) };
  };
  const selected = (): Entry[][] =>
    rows
      .slice(top, bottom + 1)
      .map((_, y) => columns.slice(left, right + 1).flatMap((_, x) => at(top + y, left + x) ?? []));
  const enter = (entries: (Entry | undefined)[]): void => {
    if (isBusy) return;
    const open = entries.flatMap((entry) => (entry && isOpen(entry.row, entry.column) ? entry : []));
    if (open.length > 0) store.enter(open);
    if (open.length < entries.length) showToast(t('sheet.skipped', { count: entries.length - open.length }), 'warning');
  };
  const fill = (text: string): void =>
    enter(
      selected()
        .flat()
        .map((entry) => ({ ...entry, text })),
    );
  const current = at(cursor.y, cursor.x);
  const commit = (): void => {
    if (typed) enter([typed]);
    setTyped(undefined);
  };

  return {
    ...{ rows, columns, store, cursor, corner, range: { top, bottom, left, right }, current, typed, commit },
    moves: chosen.moves,
    type(text, keepsArrows = typed?.keepsArrows ?? false) {
      if (!current || isBusy || !isOpen(current.row, current.column)) return;
      const entry = { ...(typed ?? current), text, keepsArrows };
      setTyped(entry);
      store.keepTyped(entry);
    },
    cancel() {
      setTyped(undefined);
      store.keepTyped();
    },
    select(place, other = place) {
      commit();
      choose({ cursor: within(place), corner: within(other), moves: chosen.moves + 1 });
    },
    copy: () =>
      formatTable(
        selected().map((line) =>
          line.map(({ text, column }) =>
            column.isNumeric && 'value' in column.toWire(text) ? text : asInertText(text),
          ),
        ),
      ),
    paste(copied) {
      const table = parseTable(copied);
      const [only, ...others] = table.flat();
      if (others.length === 0) return fill(only ?? '');
      enter(
        table.flatMap((line, y) =>
          line.map((text, x) => {
            const entry = at(top + y, left + x);
            return entry && { ...entry, text };
          }),
        ),
      );
      const end = { y: top + table.length - 1, x: left + (table[0]?.length ?? 1) - 1 };
      choose({ cursor: { y: top, x: left }, corner: within(end), moves: chosen.moves + 1 });
    },
    clear: () => fill(''),
    fillDown() {
      // A single row takes the values above it, as in a spreadsheet.
      const [from, lines] = top === bottom ? [top - 1, selected()] : [top, selected().slice(1)];
      if (from >= 0)
        enter(lines.flatMap((line) => line.map((entry, x) => ({ ...entry, text: at(from, left + x)?.text ?? '' }))));
    },
    raise(percent) {
      const raised = selected()
        .flat()
        .flatMap((entry) => {
          const reading = entry.column.isNumeric ? entry.column.toWire(entry.text) : undefined;
          const money = reading && 'value' in reading ? decodeMoney(reading.value) : undefined;
          return money ? { ...entry, text: entry.column.toText(encodeMoney(raiseBy(money, percent))) } : [];
        });
      if (raised.length === 0) showToast(t('sheet.selectAmounts'), 'neutral');
      else enter(raised);
    },
  };
}
