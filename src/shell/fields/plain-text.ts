import i18next from 'i18next';
import { isMediaId } from '../../protocol/addresses.ts';
import { friendlyId } from '../../protocol/client/adapters/suggestions.ts';
import { entryModel, isCompound, memberModels, partsOf } from '../../protocol/compound.ts';
import { decodeDay, decodeInstant, isEmptyDate } from '../../protocol/dates.ts';
import { parseDecimal } from '../../protocol/decimal.ts';
import { decodeFile } from '../../protocol/files.ts';
import { wordsOfMarkup } from '../../protocol/markup.ts';
import { decodeMoney, isCurrencyCode } from '../../protocol/money.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { ViewProperty } from '../../protocol/types.ts';
import { decodeBoolean, decodeList } from '../../protocol/values.ts';
import type { Formats } from '../../protocol/formats.ts';
import {
  DATE_TYPES,
  DECIMAL_TYPES,
  hasType,
  INTEGER_TYPES,
  isCalendarDay,
  isPlainString,
  selectionsOf,
  splitChoices,
} from './kinds.ts';
import { knownTarget } from './references.ts';
import { unpackParts } from './typed-parts.ts';

const NUMERIC_TYPES = [...INTEGER_TYPES, ...DECIMAL_TYPES, 'Money'];

export const isNumeric = (property: ViewProperty): boolean =>
  hasType(property, NUMERIC_TYPES) && !selectionsOf(property);

export function isBlank(property: ViewProperty): boolean {
  const value = property.Value?.trim() ?? '';
  return value === '' || /^\[\s*\]$/.test(value) || (hasType(property, DATE_TYPES) && isEmptyDate(value));
}

function dateText(property: ViewProperty, value: string, formats: Formats): string | undefined {
  const [day, instant] = [decodeDay(value), decodeInstant(value)];
  if (!day || !instant) return undefined;
  if (isCalendarDay(property, value)) return formats.day(day);
  return hasType(property, ['FullDateTime']) || !property.IsReadOnly
    ? formats.instant(instant)
    : formats.dayOf(instant);
}

function choiceText(property: ViewProperty, value: string): string | undefined {
  const choices = findPolicy(property, 'AvailableSelectionsPolicy');
  if (!choices?.List.length) return undefined;
  const names = choices.AllowMultiSelect ? splitChoices(value).names : [value];
  return names.map((name) => choices.List.find((choice) => choice.Name === name)?.DisplayName ?? name).join(', ');
}

/** A list or group that is half typed, as a conflict can show it. */
function unreadText(text: string): string {
  const parts = unpackParts(text)?.map((part) => unreadText(part.text));
  return (parts ?? decodeList(text) ?? [text]).filter(Boolean).join(' · ');
}

function compoundText(property: ViewProperty, value: string, formats: Formats): string {
  if (unpackParts(value)) return unreadText(value);
  const parts = partsOf(property).filter((part) => !isBlank(part));
  if (entryModel(property)) return parts.map((part) => plainText(part, formats)).join(' | ') || value;
  const isNamed = !hasType(property, ['Link']) && memberModels(property).length > 1;
  return parts.map((part) => (isNamed ? `${part.DisplayName}: ` : '') + plainText(part, formats)).join(', ') || value;
}

function typedText(property: ViewProperty, value: string, formats: Formats): string | undefined {
  if (hasType(property, DATE_TYPES)) return dateText(property, value, formats);
  if (hasType(property, ['Autocomplete']) && value.startsWith('Entity-')) return friendlyId(value);
  if (isCompound(property)) return compoundText(property, value, formats);
  if (hasType(property, ['Reference'])) return knownTarget(property, value)?.name ?? friendlyId(value);
  if (hasType(property, ['RichText'])) return wordsOfMarkup(value);
  if (hasType(property, ['Picture']) && isMediaId(value)) return i18next.t('media.fromLibrary');
  if (hasType(property, ['File'])) return decodeFile(value)?.Name;
  if (hasType(property, ['List', 'Tags'])) return decodeList(value)?.join(', ');
  if (hasType(property, ['Boolean', 'Options'])) {
    const flag = decodeBoolean(value);
    return flag === undefined ? undefined : i18next.t(flag ? 'common.yes' : 'common.no');
  }
  if (!isNumeric(property)) return undefined;
  const number = parseDecimal(value);
  const money = number ? undefined : decodeMoney(value);
  const CurrencyCode = findPolicy(property, 'CurrencyPolicy')?.CurrencyCode;
  if (number && CurrencyCode && isCurrencyCode(CurrencyCode)) return formats.money({ CurrencyCode, Amount: number });
  return money ? formats.money(money) : number && formats.number(number);
}

/** A value in words, for the user's locale. What cannot be read as its type is shown as it came. */
export function plainText(property: ViewProperty, formats: Formats): string {
  if (isBlank(property)) return '';
  const value = property.Value ?? '';
  if (isPlainString(property)) return value;
  return choiceText(property, value) ?? typedText(property, value, formats) ?? value;
}
