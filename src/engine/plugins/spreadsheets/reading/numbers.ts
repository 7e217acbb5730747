import { type Decimal, parseDecimal, plainText } from '../../../core/index.ts';

export type DecimalMark = '.' | ',';

/** A number as it is written, before its column's decimal mark is known. */
export interface WrittenNumber {
  /** Its value under each mark that can explain it. */
  '.'?: Decimal;
  ','?: Decimal;
  /** The currency or unit before or after it. */
  affix: string;
}

const LONGEST = 80;
const WITH_AFFIXES = /^([+-]?) ?([^\d+-]*?) ?([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?)(?:[.,]-{1,2})? ?(\D*)$/;
/** The commonest form, which is quickly told. */
const CANONICAL = /^(0|[1-9]\d*)\.\d\d?$/;
/** With a greater exponent, a spreadsheet has dropped digits. */
const EXPONENTIAL = /^-?\d([.,]\d+)?e(-\d\d?|\+?0?\d)$/i;
/** Groups of three; in India, of two before the last three. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;

function valueWith(mark: DecimalMark, sign: string, body: string): Decimal | undefined {
  const [whole = '', fraction = '', surplus] = body.split(mark);
  if (surplus !== undefined || /\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole))) return undefined;
  return parseDecimal(`${sign}${whole.replace(/\D/g, '')}.${fraction}`);
}

function plain(cell: string): string {
  if (/^[ -~]*$/.test(cell)) return cell;
  return plainText(cell.replace(/[’´]/g, "'"), 'en').replace(/[−–—]|^ー/g, '-');
}

/** `isExact` is for a workbook's number, which needs no guessing. */
export function readNumber(cell: string, isExact = false): WrittenNumber | undefined {
  if (cell.length > LONGEST) return undefined;
  if (isExact || /^\d+$/.test(cell)) {
    const value = /^[1-9]\d{0,20}$/.test(cell) ? cell : parseDecimal(cell);
    return value === undefined ? undefined : { '.': value, ',': value, affix: '' };
  }
  if (CANONICAL.test(cell)) return { '.': cell, ',': undefined, affix: '' };
  if (EXPONENTIAL.test(cell)) return readNumber(cell.replace(',', '.'), true);
  // Accountants put brackets round a negative number, or the minus after it.
  const text = plain(cell)
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^(.*\d)-$/, '-$1');
  const [, outerSign = '', before = '', innerSign = '', body = '', after = ''] = WITH_AFFIXES.exec(text) ?? [];
  if (!body || (outerSign && innerSign)) return undefined;
  // The point of `Fr.12` or `kr.12` belongs to the word.
  const digits = /\p{L}$/u.test(before) && text.includes(before + body) ? body.replace(/^\./, '') : body;
  const sign = outerSign || innerSign;
  const number = { '.': valueWith('.', sign, digits), ',': valueWith(',', sign, digits), affix: before + after };
  return (number['.'] ?? number[',']) === undefined ? undefined : number;
}

export const isAmbiguous = (number: WrittenNumber): boolean =>
  number['.'] !== undefined && number[','] !== undefined && number['.'] !== number[','];

/** The decimal mark that the number itself proves. */
export function markShownBy(number: WrittenNumber): DecimalMark | undefined {
  if (number[','] === undefined) return '.';
  return number['.'] === undefined ? ',' : undefined;
}

export const valueOf = (number: WrittenNumber, mark: DecimalMark = '.'): Decimal =>
  number[markShownBy(number) ?? mark] ?? '';
