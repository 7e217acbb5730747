import { type Refusal, refuse, type TermValues } from '../../core/index.ts';

const MEGABYTE = 1024 * 1024;

/** Sizes are in bytes, a cell's length in characters. `cells` counts the empty ones between others too. */
export const TABLE_LIMITS = {
  fileSize: 200 * MEGABYTE,
  unpackedSize: 1000 * MEGABYTE,
  rows: 500_000,
  columns: 2_000,
  cells: 30_000_000,
  cellLength: 1_000_000,
};

export const unreadable = (cause: string, values?: TermValues): Refusal =>
  refuse('invalid', `tabular.${cause}`, values);

export function requireSize(limit: 'fileSize' | 'unpackedSize', size: number): void {
  if (size <= TABLE_LIMITS[limit]) return;
  throw unreadable(limit === 'fileSize' ? 'FileTooLarge' : 'UnpackedTooLarge', { max: TABLE_LIMITS[limit] / MEGABYTE });
}

export const tooManyColumns = (line: number): Refusal =>
  unreadable('TooManyColumns', { line, max: TABLE_LIMITS.columns });

export const cellTooLong = (line: number): Refusal => unreadable('CellTooLong', { line, max: TABLE_LIMITS.cellLength });
