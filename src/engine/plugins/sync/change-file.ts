import { createHash } from 'node:crypto';
import { columnLetters, refuse } from '../../core/index.ts';
import type { NamedFile } from '../spreadsheets/index.ts';
import { openTable, type Row } from '../tabular/index.ts';
import { type HeaderReader, squash } from './headers.ts';

export interface ChangeRow {
  line: number;
  /** The cells that are not blank, by what their header names. One under no header goes by its column's letters. */
  cells: Map<string, string>;
  /** The same for the same row in any file. A row that a file repeats has another key each time. */
  key: string;
}

export interface ChangeFile {
  rows: ChangeRow[];
  /** As they read in the file, by what they name. */
  headers: Map<string, string>;
  /** The same for the same rows, however they were saved. */
  rowsHash: string;
  otherSheets: string[];
}

const MOST_TITLE_ROWS = 10;
const ROWS_PER_PAUSE = 1000;

export const hashOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32);

/** Going on without a column would apply its rows by half, and they would then count as done. */
function targetsOf(headers: string[], readHeader: HeaderReader): string[] {
  const targets = headers.map((header) => (header ? readHeader(header) : ''));
  const unknown = headers.filter((_, index) => targets[index] === undefined).map((header) => header.slice(0, 80));
  if (unknown.length > 0) throw refuse('invalid', 'sync.UnknownColumns', { columns: unknown.slice(0, 20) });
  const repeated = targets.findIndex((target, index) => target && targets.indexOf(target) < index);
  if (repeated >= 0) throw refuse('invalid', 'sync.RepeatedColumn', { column: headers[repeated] ?? '' });
  return targets.map((target) => target ?? '');
}

function cellsOf({ cells }: Row, targets: string[]): Map<string, string> {
  const named = cells.map((cell, index) => [targets[index] || columnLetters(index), cell.trim()] as const);
  return new Map(named.filter(([, cell]) => cell));
}

export async function readChangeFile(
  file: NamedFile,
  readHeader: HeaderReader,
  advance: (done: number, total: number) => Promise<void>,
): Promise<ChangeFile> {
  const table = await openTable(file, { advance });
  if ((table.possibleEncodings?.length ?? 0) > 1) throw refuse('invalid', 'sync.UnclearEncoding');
  const top = table.rows.slice(0, MOST_TITLE_ROWS + 1);
  const start = top.findIndex(({ cells }) => cells.some((cell) => squash(cell) === 'change'));
  const headers = top[start]?.cells.map((cell) => cell.trim());
  if (!headers) throw refuse('invalid', 'sync.NoChangeColumn');
  const targets = targetsOf(headers, readHeader);

  const rows: ChangeRow[] = [];
  const repeats = new Map<string, number>();
  for (const row of table.rows.slice(start + 1)) {
    const cells = cellsOf(row, targets);
    const content = hashOf(JSON.stringify([...cells].sort(([left], [right]) => (left < right ? -1 : 1))));
    const count = (repeats.get(content) ?? 0) + 1;
    repeats.set(content, count);
    if (rows.push({ line: row.line, cells, key: `${content}.${count}` }) % ROWS_PER_PAUSE === 0)
      await advance(rows.length, table.rows.length);
  }
  return {
    rows,
    headers: new Map(targets.map((target, index) => [target, headers[index] ?? ''])),
    rowsHash: hashOf(rows.map(({ key }) => key).join()),
    otherSheets: table.otherSheets,
  };
}
