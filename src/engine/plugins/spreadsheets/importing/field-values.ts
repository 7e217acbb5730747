import {
  compareDecimals,
  type Context,
  decodeDay,
  decodeInstant,
  decodeList,
  decodeMoney,
  type Field,
  type Money,
  ORIGINAL_TYPES,
  parseDecimal,
  wordsOfMarkup,
} from '../../../core/index.ts';

/** Spreadsheet programs change line ends, and readers trim cells. */
const evenText = (text: string): string => text.replace(/\r\n?/g, '\n').trim();

function isSameAmount(text: string, stored: string): boolean {
  const [left, right] = [parseDecimal(text), parseDecimal(stored)];
  return left !== undefined && right !== undefined && compareDecimals(left, right) === 0;
}

/** Decided without the field's checks, which a value from an archive need not pass. */
export function isStoredValue(field: Field<unknown>, stored: unknown, text: string): boolean {
  const wire = field.encode(stored);
  if (wire === text) return true;
  if (wire === '') return text.trim() === '';
  switch (field.originalType) {
    case ORIGINAL_TYPES.money: {
      const [{ Amount, CurrencyCode }, sent] = [stored as Money, decodeMoney(text)];
      return (sent?.CurrencyCode ?? CurrencyCode) === CurrencyCode && isSameAmount(sent?.Amount ?? text, Amount);
    }
    case ORIGINAL_TYPES.decimal:
      return isSameAmount(text, wire);
    case ORIGINAL_TYPES.list: {
      const even = (list: string): string =>
        JSON.stringify([...new Set(decodeList(list)?.map(evenText))].filter(Boolean));
      return decodeList(text) !== undefined && even(text) === even(wire);
    }
    default:
      return evenText(text) === evenText(wire);
  }
}

/** A value in the user's words and formats. */
export function showValue(ctx: Context, field: Field<unknown>, value: unknown): string {
  const { formats, t } = ctx;
  const { entry, members } = field;
  const wire = field.encode(value);
  if (wire === '') return '';
  if (entry) return (value as unknown[]).map((part) => showValue(ctx, entry, part)).join(' | ');
  if (members) {
    const values = value as Record<string, unknown>;
    return Object.entries(members)
      .flatMap(([name, member]) => showValue(ctx, member, values[name] ?? member.empty) || [])
      .join(', ');
  }
  if (field.uiType === 'RichText') return wordsOfMarkup(wire);
  switch (field.originalType) {
    case ORIGINAL_TYPES.money:
      return formats.money(value as Money);
    case ORIGINAL_TYPES.decimal:
    case ORIGINAL_TYPES.integer:
      return formats.number(wire);
    case ORIGINAL_TYPES.boolean:
      return t(value ? 'importing.Yes' : 'importing.No');
    case ORIGINAL_TYPES.list:
      return (decodeList(wire) ?? []).join(', ');
    case ORIGINAL_TYPES.day: {
      const day = decodeDay(wire);
      return day ? formats.day(day) : wire;
    }
    case ORIGINAL_TYPES.instant: {
      const instant = decodeInstant(wire);
      return instant ? formats.instant(instant) : wire;
    }
    default:
      return wire;
  }
}
