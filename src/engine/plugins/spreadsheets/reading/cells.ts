import {
  currencyPlaces,
  decimalPlaces,
  encodeDay,
  encodeMoney,
  InvalidValue,
  ORIGINAL_TYPES,
  tryParseJson,
  withPlaces,
} from '../../../core/index.ts';
import type { Attribute } from '../model.ts';
import { isCompound, readCompound } from './compound-cells.ts';
import type { Convention } from './conventions.ts';
import { currenciesOf } from './currencies.ts';
import { instantOf, orderShownBy, readDate } from './dates.ts';
import { type Layout, OWN } from './layouts.ts';
import { readList } from './lists.ts';
import { readNumber, valueOf } from './numbers.ts';
import { hasOwnCurrency } from './price-currencies.ts';
import { UNIT_KEYS } from './targets.ts';
import { readCode, readText } from './texts.ts';
import { meansPieces, unitOf } from './units.ts';
import { excerpt, truthOf } from './words.ts';

/** A cell that is not empty, with all that is needed to read it. */
export interface Cell {
  text: string;
  isExactNumber: boolean;
  convention: Convention;
  layout: Layout;
  timeZone: string;
  /** Named by its column or its row. */
  currency?: string;
}

const invalid = (key: string, { text }: Cell, values = {}): InvalidValue =>
  new InvalidValue(`reading.errors.${key}`, { value: excerpt(text), ...values });

function numberOf(cell: Cell, isKnown: (affix: string) => unknown): { value: string; affix: string } {
  const number = readNumber(cell.text, cell.isExactNumber);
  if (!number || (number.affix && !isKnown(number.affix))) throw invalid('NotANumber', cell);
  return { value: valueOf(number, cell.convention.decimalMark), affix: number.affix };
}

export function readWhole(cell: Cell): string {
  const { value } = numberOf(cell, meansPieces);
  if (decimalPlaces(value) > 0) throw invalid('NotWhole', cell);
  return value.replace(/\..*/, '');
}

const asAmount = (value: string, places: number): string =>
  value.at(-places - 1) === '.' ? value : withPlaces(value, places);

/** The currency is undefined where only the field knows it. */
export function readAmount(cell: Cell): { amount: string; currency?: string } {
  const { value, affix } = numberOf(cell, currenciesOf);
  const named = affix ? currenciesOf(affix) : undefined;
  if (cell.currency && named?.includes(cell.currency) === false) {
    throw invalid('OtherCurrency', cell, { currency: cell.currency });
  }
  const currency = cell.currency ?? cell.convention.currencies?.get(affix) ?? (named?.[1] ? undefined : named?.[0]);
  return { amount: currency ? asAmount(value, currencyPlaces(currency)) : value, currency };
}

function readTime(cell: Cell, type: string): string {
  const date = readDate(cell.text);
  const time = date?.[orderShownBy(date) ?? cell.convention.dateOrder ?? 'day-first'];
  if (!date || !time) throw invalid('NotADate', cell);
  return type === ORIGINAL_TYPES.day ? encodeDay(time) : instantOf(time, date, cell.timeZone).toISOString();
}

/** An entry or member. Our own export writes their numbers with a point, whatever mark its columns have. */
export function readPart(whole: Attribute, field: Attribute['field'], cell: Cell): string {
  const isOwn = cell.layout === OWN && !cell.text.includes(',');
  const convention = isOwn ? { ...cell.convention, decimalMark: '.' as const } : cell.convention;
  return readValue({ ...whole, field }, { ...cell, convention }).text;
}

/** The wire text of a field, the other way round from `ownCell`; and the unit, if the cell has one. */
export function readValue(attribute: Attribute, cell: Cell): { text: string; unit?: string } {
  const { key, field } = attribute;
  if (isCompound(field)) {
    const whole = { ...cell, currency: undefined };
    return { text: readCompound(field, cell.text, (part, text) => readPart(attribute, part, { ...whole, text })) };
  }
  switch (field.originalType) {
    case ORIGINAL_TYPES.integer:
      return { text: readWhole(cell) };
    case ORIGINAL_TYPES.decimal: {
      const unitKey = UNIT_KEYS[key] ?? '';
      const { value, affix } = numberOf(cell, (word) => unitOf(unitKey, word));
      return { text: value, unit: affix ? unitOf(unitKey, affix) : undefined };
    }
    case ORIGINAL_TYPES.money: {
      const isFixed = hasOwnCurrency({ target: key, attribute });
      const { amount, currency } = readAmount(isFixed ? { ...cell, currency: undefined } : cell);
      return { text: currency ? encodeMoney({ CurrencyCode: currency, Amount: amount }) : amount };
    }
    case ORIGINAL_TYPES.day:
    case ORIGINAL_TYPES.instant:
      return { text: readTime(cell, field.originalType) };
    case ORIGINAL_TYPES.boolean: {
      const word = cell.text.replace(/(?<=^-?\d)[.,]0+$/, '');
      const text = word === cell.layout.no ? 'false' : truthOf(word);
      if (!text) throw invalid('NotYesOrNo', cell);
      return { text };
    }
    case ORIGINAL_TYPES.list: {
      const isJson = cell.text.startsWith('[') && Array.isArray(tryParseJson(cell.text));
      return { text: isJson ? cell.text : JSON.stringify(readList(readText(cell.text, cell.layout))) };
    }
    default: {
      if (key.startsWith('Identifiers.')) return { text: readCode(cell.text, cell.layout) };
      const unit = cell.layout === OWN ? undefined : unitOf(key, cell.text);
      return { text: unit ?? readText(cell.text, cell.layout) };
    }
  }
}
