import { withoutMark } from '../../core/index.ts';
import { cellTooLong, TABLE_LIMITS, tooManyColumns, unreadable } from './limits.ts';
import type { Row } from './model.ts';

/** Keeps the rows that hold anything, within the limits and in little memory. */
export class RowCollector {
  readonly rows: Row[] = [];
  private cellCount = 0;

  add(line: number, found: string[], typed?: Row['typed']): void {
    if (!found.some((cell) => cell.trim())) return;
    const width = found.findLastIndex(Boolean) + 1;
    if (width > TABLE_LIMITS.columns) throw tooManyColumns(line);
    if (this.rows.length >= TABLE_LIMITS.rows) throw unreadable('TooManyRows', { max: TABLE_LIMITS.rows });
    this.cellCount += width;
    if (this.cellCount > TABLE_LIMITS.cells) throw unreadable('TooManyCells', { max: TABLE_LIMITS.cells });
    const above = this.rows.at(-1)?.cells;
    const cells = found.slice(0, width).map((cell, index) => {
      if (cell.length > TABLE_LIMITS.cellLength) throw cellTooLong(line);
      const text = withoutMark(cell);
      // A text that repeats down a column is held once.
      return above?.[index] === text ? above[index] : text;
    });
    this.rows.push(typed ? { line, cells, typed } : { line, cells });
  }
}
