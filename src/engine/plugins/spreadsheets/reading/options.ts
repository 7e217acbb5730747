import { createHash } from 'node:crypto';
import { fold } from '../../../core/index.ts';
import type { Row } from '../../tabular/index.ts';
import { cellOf } from './columns.ts';
import { columnsFor, type Sheet } from './sheet.ts';
import { plainCode } from './texts.ts';

/** A value that a cell names for itself, such as the option `Size: M`. */
export interface NamedValue {
  name: string;
  value: string;
  line: number;
  column: string;
}

const LONGEST_ID = 128;
/** What shops write for the only variant of a product that has no options. */
const PLACEHOLDER = /^default( title| option value| variant)$/i;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 6);

/** Depends on the options alone. Where signs are dropped, a digest keeps `A+` and `A-` apart. */
export function derivedId(base: string, values: string[]): string {
  const text = fold(values.join('\n'));
  const words = text.match(/[\p{L}\p{M}\p{N}.]+/gu) ?? [];
  const id = [base, ...words].join('-');
  const isExact = words.join(' ') === text.replaceAll('\n', ' ') && id.length <= LONGEST_ID;
  return isExact ? id : `${id.slice(0, LONGEST_ID - 7).replace(/\p{Cs}$/u, '')}-${digest(`${base}\n${text}`)}`;
}

/** Reads a row's options. A value whose name is missing has the name ''. */
export function optionReader(sheet: Sheet): (row: Row) => NamedValue[] {
  const [nameColumns, valueColumns] = [columnsFor(sheet, 'optionName'), columnsFor(sheet, 'optionValue')];
  const split = (cell: string): string[] =>
    sheet.layout.continuesRows ? cell.split('|').map((part) => part.trim()) : [cell];
  return (row) =>
    valueColumns.flatMap((column, position) => {
      const names = split(cellOf(row, nameColumns[position]));
      return split(cellOf(row, column))
        .map((value, index) => ({ name: names[index] ?? '', value, line: row.line, column: column.header }))
        .filter(({ value }) => value && !PLACEHOLDER.test(value));
    });
}

/** Writes into each row what it takes from the rows of its product: the id, and the names of the options. */
export function fillDown(sheet: Sheet): void {
  const [id] = columnsFor(sheet, 'id', 'sku');
  const [[variantId], [name]] = [columnsFor(sheet, 'variantId'), columnsFor(sheet, 'Details.DisplayName')];
  if (!id) return;
  let above = '';
  for (const row of sheet.rows) {
    const title = cellOf(row, name);
    if (!cellOf(row, id) && sheet.layout.continuesRows) {
      row.cells[id.index] = title ? (fold(title).match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-') : above;
    } else if (!cellOf(row, id) && cellOf(row, variantId) && !title) row.cells[id.index] = above;
    above = cellOf(row, id);
  }

  const idOf = (row: Row): string => plainCode(cellOf(row, id), sheet.layout);
  for (const column of columnsFor(sheet, 'optionName')) {
    const named = sheet.rows.filter((row) => cellOf(row, column));
    const names = new Map(named.map((row) => [idOf(row), cellOf(row, column)]));
    for (const row of sheet.rows) if (!cellOf(row, column)) row.cells[column.index] = names.get(idOf(row)) ?? '';
  }
}
