import type { Row } from '../../tabular/index.ts';
import { cellOf, type Column } from './columns.ts';
import { squash, wordList } from './words.ts';

const TOTALS = new Set(
  wordList(`total, totals, grand total, subtotal, sum, Summe, Gesamt, Gesamtsumme, Zwischensumme, Gesamtergebnis,
    somme, sous-total, total général, 合計, 小計, 総計, 計`),
);
const LIKE_AN_ID = /^[\p{L}\p{M}\p{N}_./-]+$/u;
const hasLetters = (text: string): boolean => /\p{L}{4}/u.test(text);

export interface NoteClues {
  header: Row;
  /** The columns that say which product a row is about. */
  keys: Column[];
  name: Column | undefined;
  used: Column[];
  width: number;
}

/** A heading, a total, a remark or the header over again. `isAtEnd` says that no product follows. */
export function isNote(row: Row, { header, keys, name, used, width }: NoteClues, isAtEnd: boolean): boolean {
  const filled = row.cells.filter((cell) => cell.trim() !== '');
  const first = filled[0]?.trim() ?? '';
  if (row.cells[0] === header.cells[0] && header.cells.every((cell, index) => cell === row.cells[index])) return true;
  if (width === 1) return false;
  if (!used.some((column) => cellOf(row, column))) return true;

  const saysNoMore = (column: Column | undefined): boolean => [first, ''].includes(cellOf(row, column));
  if (!keys.every(saysNoMore) || !saysNoMore(name)) return false;
  const hasKey = keys.some((column) => cellOf(row, column));
  if (filled.length === 1 && row.cells[0]?.trim() && (hasKey ? !LIKE_AN_ID.test(first) : isAtEnd)) return true;
  if (first.length < 40 && !/^[\w-]*\d[\w-]*$/.test(first) && TOTALS.has(squash(first.replace(/[(:].*/s, ''))))
    return true;
  // Units under the header.
  if (row.line === header.line + 1 && !hasKey && !cellOf(row, name) && !/\d/.test(filled.join())) return true;
  // Sums with no label; a single figure is more likely a product that lacks its id.
  return isAtEnd && !hasKey && filled.length > 1 && !filled.some(hasLetters) && !cellOf(row, name);
}
