import i18next from 'i18next';
import {
  compareDecimals,
  type Decimal,
  decimalPlaces,
  MAX_DIGITS,
  parseDecimal,
  withPlaces,
} from '../../../protocol/decimal.ts';
import { scalarText } from '../../../protocol/json.ts';
import { currencyPlaces, decodeMoney, encodeMoney, isCurrencyCode } from '../../../protocol/money.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import { decimalSeparator, readTypedNumber } from '../../../protocol/typed-number.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import type { Formats } from '../../../protocol/formats.ts';
import { hasType } from '../kinds.ts';
import type { ReadingSetup, WireReading } from './editor.ts';

type Range = (Decimal | undefined)[];

function withinRange(value: Decimal, [min, max]: Range, formats: Formats): WireReading {
  if (min && compareDecimals(value, min) < 0)
    return { error: i18next.t('fields.tooSmall', { min: formats.number(min) }) };
  if (max && compareDecimals(value, max) > 0)
    return { error: i18next.t('fields.tooLarge', { max: formats.number(max) }) };
  return { value };
}

export function readDecimal(text: string, property: ViewProperty, { formats }: ReadingSetup): WireReading {
  const reading = readTypedNumber(text, formats.locale);
  if ('problem' in reading) {
    const values = { separator: decimalSeparator(formats.locale), example: formats.number('1234.56'), max: MAX_DIGITS };
    return { error: i18next.t(`fields.${reading.problem}`, values) };
  }
  const range = findPolicy(property, 'MinMaxValuePolicy');
  return withinRange(
    reading.value,
    [range?.MinAllow, range?.MaxAllow].map((limit) => parseDecimal(scalarText(limit) ?? '')),
    formats,
  );
}

export function readInteger(text: string, property: ViewProperty, setup: ReadingSetup): WireReading {
  const reading = readDecimal(text, property, setup);
  if ('error' in reading) return reading;
  if (decimalPlaces(reading.value) > 0) return { error: i18next.t('fields.notWhole') };
  const limit = 2n ** (hasType(property, ['Int64']) ? 63n : hasType(property, ['Int16']) ? 15n : 31n);
  return withinRange(withPlaces(reading.value, 0), [String(-limit), String(limit - 1n)], setup.formats);
}

export function currencyOf(property: ViewProperty, siblingText: string): string | undefined {
  const policy = findPolicy(property, 'CurrencyPolicy');
  const code = policy?.CurrencyProperty
    ? siblingText
    : (policy?.CurrencyCode ?? decodeMoney(property.Value ?? '')?.CurrencyCode);
  return code && isCurrencyCode(code) ? code : undefined;
}

export function readMoney(text: string, property: ViewProperty, setup: ReadingSetup): WireReading {
  const currency = currencyOf(property, setup.sibling(findPolicy(property, 'CurrencyPolicy')?.CurrencyProperty ?? ''));
  const reading = readDecimal(text, property, setup);
  if ('error' in reading || !currency) return reading;
  const count = currencyPlaces(currency);
  if (decimalPlaces(reading.value) > count) {
    return {
      error:
        count === 0
          ? i18next.t('fields.noDecimals', { currency })
          : i18next.t('fields.tooManyDecimals', { currency, count }),
    };
  }
  return { value: encodeMoney({ CurrencyCode: currency, Amount: withPlaces(reading.value, count) }) };
}
