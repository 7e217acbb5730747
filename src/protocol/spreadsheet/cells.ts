/** A string is always written as text. A number is exact, with a decimal point. */
export type OutCell = string | { number: string };

const FORMULA = String.raw`\s*[=+\-@＝＋－＠]|[\t\r]`;
/** Leading zeros, more digits than are shown, an exponent, and a size such as 10-12 that passes for a date. */
const ALTERED = String.raw`(?:0\d[\d.,]*|\d{12,}|\d+[eE][+-]?\d+|\d\d?[-/]\d\d?)$`;
const AT_RISK = new RegExp(`^(?:${FORMULA}|${ALTERED})`);
/** Shopify marks any run of digits. */
const MARKED = new RegExp(`^'+(?:${FORMULA}|${ALTERED}|\\d+$)`);

/** For a cell that is typed as text: only an apostrophe that would be read as a mark needs another. */
export const keepApostrophe = (text: string): string => (MARKED.test(text) ? `'${text}` : text);

/** CSV has no types, and quotes give none. An apostrophe keeps a spreadsheet from running or altering the text. */
export const markAsText = (text: string): string => (AT_RISK.test(text) ? `'${text}` : keepApostrophe(text));

/** Undoes both. */
export const withoutMark = (cell: string): string => (cell[0] === "'" && MARKED.test(cell) ? cell.slice(1) : cell);

/** A, B, … AA, for an index from 0. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
