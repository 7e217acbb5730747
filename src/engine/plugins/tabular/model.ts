export type { OutCell } from '../../core/index.ts';

export type TableFormat = 'csv' | 'tsv' | 'xlsx';

export interface Row {
  /** The line of the file, or the row of the sheet, where it begins; from 1. */
  line: number;
  /** Up to the last that is not empty, so a row may be shorter than its header. */
  cells: string[];
  /**
   * The cells that a workbook stores as a number, date or truth value, by index. Their text is exact and needs no
   * guessing: `1234.5`, `2027-03-01`, `2027-03-01T09:30:00`, `true`. A number that is formatted with leading zeros is text.
   */
  typed?: Record<number, 'number' | 'date' | 'boolean'>;
}

/** A file's rows that are not empty, titles and header among them. */
export interface Table {
  format: TableFormat;
  rows: Row[];
  /** What was found or chosen. */
  encoding?: string;
  separator?: string;
  sheet?: string;
  /** Every encoding that reads the bytes as plausible text, where there are several; each with a cell that differs. */
  possibleEncodings?: { encoding: string; sample: string }[];
  /** A workbook's other sheets that hold anything. */
  otherSheets: string[];
}

export interface OpenOptions {
  encoding?: string;
  separator?: string;
  sheet?: string;
  /** Called between chunks, so that a long read leaves room for other work and can be cancelled. */
  advance?: (done: number, total: number) => Promise<void>;
}

export interface WriteOptions {
  /** Of a CSV file. Excel expects semicolons wherever decimals take a comma, and gets them. */
  decimalMark?: '.' | ',';
  /** The name of a workbook's sheet. */
  sheet?: string;
}

export interface WrittenTable {
  bytes: Uint8Array;
  contentType: string;
}
