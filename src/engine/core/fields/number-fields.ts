import {
  compareDecimals,
  type Decimal,
  decimalPlaces,
  digitCount,
  MAX_DIGITS,
  parseDecimal,
  withPlaces,
} from '../../../protocol/decimal.ts';
import { currencyPlaces, decodeMoney, encodeMoney, isCurrencyCode, type Money } from '../../../protocol/money.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import { ORIGINAL_TYPES } from '../../../protocol/values.ts';
import { type Field, type FieldOptions, InvalidValue } from './field.ts';

export interface NumberOptions extends FieldOptions {
  min?: number;
  max?: number;
}

function readNumber(submitted: string, { min, max }: NumberOptions): Decimal {
  const value = parseDecimal(submitted);
  if (value === undefined) throw new InvalidValue('values.NotANumber');
  if (digitCount(value) > MAX_DIGITS) throw new InvalidValue('values.TooManyDigits', { max: MAX_DIGITS });
  if (min !== undefined && compareDecimals(value, min) < 0) throw new InvalidValue('values.TooSmall', { min });
  if (max !== undefined && compareDecimals(value, max) > 0) throw new InvalidValue('values.TooLarge', { max });
  return value;
}

function withRange({ min, max, policies = [], ...options }: NumberOptions): FieldOptions {
  const range = (min ?? max) === undefined ? [] : [makePolicy('MinMaxValuePolicy', { MinAllow: min, MaxAllow: max })];
  return { ...options, policies: [...range, ...policies] };
}

export function decimal(options: NumberOptions = {}): Field<Decimal | undefined> {
  return {
    ...withRange(options),
    originalType: ORIGINAL_TYPES.decimal,
    empty: undefined,
    encode: (value) => value ?? '',
    decode: (submitted) => readNumber(submitted, options),
  };
}

const INT32 = { min: -(2 ** 31), max: 2 ** 31 - 1 };

export function integer(options: NumberOptions = {}): Field<number | undefined> {
  return {
    ...withRange(options),
    originalType: ORIGINAL_TYPES.integer,
    empty: undefined,
    encode: (value) => value?.toString() ?? '',
    decode(submitted) {
      const value = readNumber(submitted, { ...INT32, ...options });
      if (decimalPlaces(value) > 0) throw new InvalidValue('values.NotWhole');
      return Number(value);
    },
  };
}

export interface MoneyOptions extends NumberOptions {
  currency?: string;
  /** The field beside this one that holds the currency. */
  currencyField?: string;
  /** With neither of those, the user picks the currency: one of these, or else of the shop's. */
  currencies?: string[];
}

/** Takes the Money JSON, or a bare amount in the field's currency. */
export function money({ currency, currencyField, currencies, policies = [], ...options }: MoneyOptions = {}): Field<
  Money | undefined
> {
  const currencyPolicy = makePolicy('CurrencyPolicy', { CurrencyCode: currency, CurrencyProperty: currencyField });
  return {
    ...withRange({ ...options, policies: (currency ?? currencyField) ? [currencyPolicy, ...policies] : policies }),
    originalType: ORIGINAL_TYPES.money,
    empty: undefined,
    encode: (value) => (value ? encodeMoney(value) : ''),
    describe: (ctx, { readOnly }) =>
      readOnly || (currency ?? currencyField)
        ? []
        : [makePolicy('CurrencyChoicePolicy', { Currencies: currencies ?? ctx.shop.currencies })],
    decode(submitted, sibling) {
      const sent = decodeMoney(submitted);
      const CurrencyCode =
        currency ?? (currencyField ? sibling(currencyField).toUpperCase() : (sent?.CurrencyCode ?? ''));
      if (!isCurrencyCode(CurrencyCode)) throw new InvalidValue('values.NoCurrency');
      if (currencies?.includes(CurrencyCode) === false)
        throw new InvalidValue('values.NotAChoice', { value: CurrencyCode });
      if (sent && sent.CurrencyCode !== CurrencyCode)
        throw new InvalidValue('values.OtherCurrency', { currency: CurrencyCode });
      const amount = readNumber(sent?.Amount ?? submitted, options);
      const count = currencyPlaces(CurrencyCode);
      if (decimalPlaces(amount) > count) {
        throw new InvalidValue(count === 0 ? 'values.NoDecimals' : 'values.TooManyDecimals', {
          currency: CurrencyCode,
          count,
        });
      }
      return { CurrencyCode, Amount: withPlaces(amount, count) };
    },
  };
}

/** Makes a field required, and tells the compiler that its answer is never empty. */
export function required<Value>(field: Field<Value | undefined>): Field<Value> {
  return { ...field, required: true } as Field<Value>;
}
