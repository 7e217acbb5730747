import { decimalSeparator } from '../../protocol/typed-number.ts';

/** A number that a spreadsheet should read as one. */
export interface NumberCell {
  number: string;
}

/** Spreadsheets run a cell that starts like a formula, unless an apostrophe marks it as text. */
function textCell(text: string): string {
  const safe = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return `"${safe.replaceAll('"', '""')}"`;
}

/** Text that is CSV already keeps its shape. Only a cell that starts like a formula, and is no number, is marked. */
export function withoutFormulas(csv: string): string {
  return csv.replace(
    /(^|[,;\t])([ "]*)(?=[=+\-@＝＋－＠])(?!-\d+(\.\d+)?"?([,;\t]|$))/gm,
    (_, end: string, start: string) => `${end}${start}'`,
  );
}

/** Excel expects semicolons wherever decimals take a comma. */
export function toCsv(rows: (string | NumberCell)[][], locale: string): string {
  const usesComma = decimalSeparator(locale) === ',';
  const cell = (value: string | NumberCell): string =>
    typeof value === 'string' ? textCell(value) : value.number.replace('.', usesComma ? ',' : '.');
  return rows.map((row) => row.map(cell).join(usesComma ? ';' : ',')).join('\r\n') + '\r\n';
}
