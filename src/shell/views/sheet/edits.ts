import { rowKey, type SheetResult, type SheetRow } from '../../../protocol/sheet.ts';
import type { Column } from './columns.ts';

/** A cell that can be read is kept as its wire value, so that a change of locale cannot alter it. */
export type CellEdit = { value: string } | { text: string; error: string };

export interface RowEdit {
  /** As it was read when the first cell changed. */
  row: SheetRow;
  cells: Record<string, CellEdit>;
  /** Why the engine did not save it. */
  reasons?: SheetResult['Messages'];
  /** What someone else has saved meanwhile in the cells that changed here. */
  theirs?: Record<string, string>;
}

export type Edits = Record<string, RowEdit>;

export interface Entry {
  row: SheetRow;
  column: Column;
  text: string;
}

export const isOpen = (row: SheetRow, { name, property }: Column): boolean =>
  !property.IsReadOnly && !row.Locked?.[name];

export const isReadable = ({ cells }: RowEdit): boolean => Object.values(cells).every((cell) => 'value' in cell);

export function textAt(row: SheetRow, column: Column, edit: RowEdit | undefined): string {
  const cell = edit?.cells[column.name] ?? { value: row.Values[column.name] ?? '' };
  return 'value' in cell ? column.toText(cell.value) : cell.text;
}

export function errorAt({ name }: Column, edit: RowEdit | undefined): string | undefined {
  const cell = edit?.cells[name];
  return cell && 'error' in cell ? cell.error : edit?.reasons?.find(({ Column }) => Column === name)?.Text;
}

/** A cell that is given its stored value again is no longer a change. */
export function withEntries(edits: Edits, entries: Entry[]): Edits {
  const next = new Map(Object.entries(edits));
  for (const { row, column, text } of entries) {
    if (!isOpen(row, column)) continue;
    const edit = next.get(rowKey(row)) ?? { row, cells: {} };
    const cells = new Map(Object.entries(edit.cells));
    const [reading, stored] = [column.toWire(text), textAt(row, column, undefined)];
    if (text === stored || ('value' in reading && column.toText(reading.value) === stored)) cells.delete(column.name);
    else cells.set(column.name, 'value' in reading ? reading : { text, ...reading });
    const reasons = edit.reasons?.filter(({ Column }) => Column !== column.name);
    if (cells.size === 0) next.delete(rowKey(row));
    else next.set(rowKey(row), { ...edit, reasons, cells: Object.fromEntries(cells) });
  }
  return Object.fromEntries(next);
}

export const isAccepted = ({ Outcome }: SheetResult): boolean => Outcome === 'saved' || Outcome === 'unchanged';

/** Saved rows leave. The others stay with their reason, and with the save counter for the next try. */
export function withResults(edits: Edits, results: SheetResult[]): Edits {
  const next = new Map(Object.entries(edits));
  for (const result of results) {
    const edit = next.get(rowKey(result));
    if (!edit || isAccepted(result)) {
      next.delete(rowKey(result));
      continue;
    }
    const { Version, Current = {}, Messages: reasons } = result;
    const theirs = Object.entries(Current).filter(([name, value]) => value !== (edit.row.Values[name] ?? ''));
    const row = { ...edit.row, Version, Values: { ...edit.row.Values, ...Current } };
    next.set(rowKey(result), { ...edit, row, reasons, theirs: { ...edit.theirs, ...Object.fromEntries(theirs) } });
  }
  return Object.fromEntries(next);
}

/** Rows of one entity share its save counter, so a row that was held back follows its siblings' save. */
export function withOwnSaves(edits: Edits, sent: SheetRow[], results: SheetResult[]): Edits {
  const readAt = new Map(sent.map((row) => [rowKey(row), row.Version]));
  const moves = new Map(
    results.filter(isAccepted).map((it) => [`${it.EntityId} ${readAt.get(rowKey(it))}`, it.Version]),
  );
  return Object.fromEntries(
    Object.entries(edits).map(([key, edit]) => {
      const Version = moves.get(`${edit.row.EntityId} ${edit.row.Version}`);
      return [key, Version ? { ...edit, row: { ...edit.row, Version } } : edit];
    }),
  );
}
