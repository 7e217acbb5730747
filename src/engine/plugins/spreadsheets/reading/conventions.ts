import { type Context, currencyPlaces, ORIGINAL_TYPES, type RunProblem } from '../../../core/index.ts';
import type { Row } from '../../tabular/index.ts';
import type { Question } from '../model.ts';
import { cellOf, type Column } from './columns.ts';
import { currenciesOf } from './currencies.ts';
import { type DateOrder, isAmbiguousDate, orderShownBy, readDate } from './dates.ts';
import { PLAIN } from './layouts.ts';
import { type DecimalMark, isAmbiguous, markShownBy, readNumber } from './numbers.ts';
import { decideCurrencies, hasOwnCurrency } from './price-currencies.ts';
import { currencyQuestion, dateQuestion, decimalQuestion, encodingQuestion, type Example } from './questions.ts';
import { columnsFor, type Sheet } from './sheet.ts';
import { currencyOfKey, isPrice, isStock } from './targets.ts';

/** How one column writes what can be written in several ways. */
export interface Convention {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** By a cell's sign; '' is for cells that have none. */
  currencies?: Map<string, string>;
}

export interface Conventions {
  byColumn: Map<Column, Convention>;
  questions: Question[];
  warnings: RunProblem[];
}

interface Evidence {
  column: Column;
  marks: Set<DecimalMark>;
  orders: Set<DateOrder>;
  unclearNumber?: Example;
  unclearDate?: Example;
  shortYear?: Example;
  /** Shown by `1.200` where only whole numbers are possible. */
  impliedMark?: DecimalMark;
  signs: Map<string, Example>;
}

const NUMBERS: string[] = [ORIGINAL_TYPES.integer, ORIGINAL_TYPES.decimal, ORIGINAL_TYPES.money];
const DATES: string[] = [ORIGINAL_TYPES.day, ORIGINAL_TYPES.instant];

function typeOf({ target, attribute }: Column): string {
  if (isPrice(target)) return ORIGINAL_TYPES.money;
  return isStock(target) ? ORIGINAL_TYPES.integer : (attribute?.field.originalType ?? '');
}

function gather(sheet: Sheet, column: Column): Evidence {
  const evidence: Evidence = { column, marks: new Set(), orders: new Set(), signs: new Map() };
  const type = typeOf(column);
  const [rowCurrency] = columnsFor(sheet, 'currency');
  const needsCurrency = type === ORIGINAL_TYPES.money && !hasOwnCurrency(column);
  const example = (row: Row): Example => ({ column: column.header, line: row.line, value: cellOf(row, column) });
  const isWhole = (row: Row, affix: string): boolean => {
    if (type !== ORIGINAL_TYPES.money) return type === ORIGINAL_TYPES.integer;
    const named = currencyOfKey(column.target) ?? (affix || cellOf(row, rowCurrency) || sheet.choices.currency);
    const currency = (named ? currenciesOf(named) : column.currencies)?.[0];
    return currency !== undefined && currencyPlaces(currency) === 0;
  };

  for (const row of sheet.rows) {
    const cell = cellOf(row, column);
    const date = cell && DATES.includes(type) && readDate(cell);
    const number = cell && NUMBERS.includes(type) && readNumber(cell, row.typed?.[column.index] === 'number');
    if (date) {
      const order = orderShownBy(date);
      if (order) evidence.orders.add(order);
      if (isAmbiguousDate(date)) evidence.unclearDate ??= example(row);
      if (date.hasShortYear) evidence.shortYear ??= example(row);
    } else if (number) {
      const mark = markShownBy(number);
      if (mark) evidence.marks.add(mark);
      if (isAmbiguous(number)) {
        evidence.unclearNumber ??= example(row);
        const grouping = number['.']?.includes('.') ? ',' : '.';
        // `1.000` pieces can be one piece, but no price is written in thousandths of a yen.
        const isTelling = type === ORIGINAL_TYPES.money || !number[grouping]?.endsWith('000');
        if (isTelling && isWhole(row, number.affix)) evidence.impliedMark ??= grouping;
      }
      const isNewSign = needsCurrency && !evidence.signs.has(number.affix) && !cellOf(row, rowCurrency);
      if (isNewSign && (!number.affix || currenciesOf(number.affix))) evidence.signs.set(number.affix, example(row));
    }
  }
  return evidence;
}

const theOnly = <Value>(values: Iterable<Value>): Value | undefined => {
  const [first, second] = new Set(values);
  return second === undefined ? first : undefined;
};

/** Programs write a decimal point. Once a spreadsheet has saved their file with commas or semicolons, that says nothing. */
function programsMark({ layout, table }: Sheet, { unclearNumber }: Evidence): DecimalMark | undefined {
  return layout !== PLAIN && table.separator !== ';' && unclearNumber?.value.includes('.') ? '.' : undefined;
}

/** A column's own cells decide; then the user's choice; then the file's other columns. What stays open is asked. */
export async function decideConventions(ctx: Context, sheet: Sheet, pause: () => Promise<void>): Promise<Conventions> {
  const all: Evidence[] = [];
  for (const column of sheet.columns.filter((one) => [...NUMBERS, ...DATES].includes(typeOf(one)))) {
    all.push(gather(sheet, column));
    await pause();
  }
  const { choices, table } = sheet;
  const fileMark = theOnly(all.flatMap(({ marks }) => [...marks]));
  const fileOrder = theOnly(all.flatMap(({ orders }) => [...orders]));
  const [byColumn, questions] = [new Map<Column, Convention>(), new Map<string, Question>()];
  const warnings: RunProblem[] = [];
  const ask = (question: Question): unknown =>
    questions.has(question.choice) || questions.set(question.choice, question);
  if (table.possibleEncodings && !choices.encoding) ask(encodingQuestion(table.possibleEncodings));

  for (const evidence of all) {
    const { column, marks, orders, unclearNumber, unclearDate, shortYear, signs } = evidence;
    const warn = (key: string, values = {}): number =>
      warnings.push({ key: `reading.warnings.${key}`, values, column: column.header });
    const decimalMark =
      theOnly(marks) ?? choices.decimalMark ?? fileMark ?? programsMark(sheet, evidence) ?? evidence.impliedMark;
    const dateOrder = theOnly(orders) ?? choices.dateOrder ?? fileOrder;
    const { currencies, assumed, open } = decideCurrencies(ctx, column, [...signs.keys()], choices.currency);
    const unclearPrice = open && signs.get(open.sign);
    if (unclearNumber && !decimalMark) ask(decimalQuestion(unclearNumber));
    if (unclearDate && !dateOrder) ask(dateQuestion(unclearDate));
    if (unclearPrice) ask(currencyQuestion(ctx, unclearPrice, open.candidates));
    if (marks.size > 1) warn('MixedDecimalMarks');
    if (shortYear) warn('ShortYear', { value: shortYear.value });
    for (const currency of assumed) warn('AssumedCurrency', { currency });
    byColumn.set(column, {
      decimalMark: unclearNumber && decimalMark,
      dateOrder: unclearDate && dateOrder,
      currencies,
    });
  }
  return { byColumn, questions: [...questions.values()], warnings };
}
