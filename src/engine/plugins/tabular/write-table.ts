import { extname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { markAsText, refuse, WORKBOOK_LIMITS, WorkbookWriter, XLSX_TYPE } from '../../core/index.ts';
import type { OutCell, TableFormat, WriteOptions, WrittenTable } from './model.ts';

const CONTENT_TYPES: Record<TableFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  tsv: 'text/tab-separated-values; charset=utf-8',
  xlsx: XLSX_TYPE,
};
const ROWS_PER_TURN = 500;

interface Writer {
  add(cells: OutCell[]): void;
  finish(): Uint8Array[];
}

export function formatOfName(name: string): TableFormat | undefined {
  const extension = extname(name).slice(1).toLowerCase();
  return Object.hasOwn(CONTENT_TYPES, extension) ? (extension as TableFormat) : undefined;
}

/** Any usual separator is quoted, so that a program that expects another does not split the cell. */
function textCell(text: string): string {
  const marked = markAsText(text);
  return /[",;|\t\r\n\0]|^\s|\s$|^sep=/i.test(marked) ? `"${marked.replaceAll('"', '""')}"` : marked;
}

/** `1,234` could be a thousand and more; `1,2340` cannot. */
function numberCell(number: string, decimalMark: string): string {
  return decimalMark === '.'
    ? number
    : number.replace(/^-?[1-9]\d{0,2}\.\d{3}$/, (all) => `${all}0`).replace('.', decimalMark);
}

function delimitedWriter(header: string[], separator: string, decimalMark: string): Writer {
  // The byte-order mark makes Excel read it as UTF-8.
  const chunks = [Buffer.from('\uFEFF')];
  const lines: string[] = [];
  const flush = (): number => chunks.push(Buffer.from(lines.splice(0).join('')));
  const add = (cells: OutCell[]): void => {
    const texts = cells.map((cell) =>
      typeof cell === 'string' ? textCell(cell) : numberCell(cell.number, decimalMark),
    );
    if (lines.push(`${texts.join(separator)}\r\n`) >= ROWS_PER_TURN) flush();
  };
  add(header);
  return {
    add,
    finish() {
      flush();
      return chunks;
    },
  };
}

function workbookWriter(header: string[], sheet?: string): Writer {
  const workbook = new WorkbookWriter(header, sheet);
  const { rows, cellLength } = WORKBOOK_LIMITS;
  let line = 1;
  return {
    add(cells) {
      if (++line > rows) throw refuse('invalid', 'tabular.TooManyRowsForExcel', { max: rows });
      const long = cells.findIndex((cell) => typeof cell === 'string' && cell.length > cellLength);
      if (long >= 0) {
        throw refuse('invalid', 'tabular.TooLongForExcel', { line, column: header[long] ?? '', max: cellLength });
      }
      workbook.add(cells);
    },
    finish: () => workbook.finish(),
  };
}

/** Writes a file from which `openTable` reads the same texts. */
export async function writeTable(
  format: TableFormat,
  header: string[],
  rows: Iterable<OutCell[]> | AsyncIterable<OutCell[]>,
  { decimalMark = '.', sheet }: WriteOptions = {},
): Promise<WrittenTable> {
  const separator = format === 'tsv' ? '\t' : decimalMark === ',' ? ';' : ',';
  const writer = format === 'xlsx' ? workbookWriter(header, sheet) : delimitedWriter(header, separator, decimalMark);
  let count = 0;
  for await (const cells of rows) {
    writer.add(cells);
    if (++count % ROWS_PER_TURN === 0) await nextTurn();
  }
  return { bytes: Buffer.concat(writer.finish()), contentType: CONTENT_TYPES[format] };
}
