import { markAsText, type OutCell } from '../../protocol/spreadsheet/cells.ts';
import { decimalSeparator } from '../../protocol/typed-number.ts';

const textCell = (text: string): string => `"${markAsText(text).replaceAll('"', '""')}"`;

/** Text that is CSV already keeps its shape. Only a cell that starts like a formula, and is no number, is marked. */
export function withoutFormulas(csv: string): string {
  return csv.replace(
    /(^|[,;\t])([ "]*)(?=[=+\-@＝＋－＠])(?!-\d+(\.\d+)?"?([,;\t]|$))/gm,
    (_, end: string, start: string) => `${end}${start}'`,
  );
}

/** Excel expects semicolons wherever decimals take a comma. */
export function toCsv(rows: OutCell[][], locale: string): string {
  const usesComma = decimalSeparator(locale) === ',';
  const cell = (value: OutCell): string =>
    typeof value === 'string' ? textCell(value) : value.number.replace('.', usesComma ? ',' : '.');
  return rows.map((row) => row.map(cell).join(usesComma ? ';' : ',')).join('\r\n') + '\r\n';
}
