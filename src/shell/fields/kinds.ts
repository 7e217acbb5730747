import { isCompound } from '../../protocol/compound.ts';
import { decodeDay } from '../../protocol/dates.ts';
import { findPolicy } from '../../protocol/policies.ts';
import type { Selection, ViewProperty } from '../../protocol/types.ts';
import { decodeList, ORIGINAL_TYPES, shortTypeName } from '../../protocol/values.ts';
import { sameName } from '../../protocol/views.ts';

export const INTEGER_TYPES = ['Int16', 'Int32', 'Int64'];
export const DECIMAL_TYPES = ['Decimal', 'Double', 'Single'];
export const DATE_TYPES = ['DateTimeOffset', 'DateTime', 'DateOnly', 'FullDateTime'];
export const LINK_TYPES = ['EntityLink', 'ItemLink', 'SubItemLink'];

/** Another engine may have classes of these names, which are something else. */
const ONLY_UI_TYPES = /^(Address|Picture|Reference|Link|Group|EntryList)$/i;

/** Drawing one value asks about its type a dozen times. */
const shortNames = new Map<string, string>();
const MOST_NAMES = 500;

function shortName(originalType: string): string {
  const known = shortNames.get(originalType);
  if (known !== undefined) return known;
  if (shortNames.size >= MOST_NAMES) shortNames.clear();
  const name = shortTypeName(originalType);
  shortNames.set(originalType, name);
  return name;
}

export function hasType({ UiType, OriginalType }: ViewProperty, types: readonly string[]): boolean {
  const short = shortName(OriginalType);
  return types.some(
    (type) =>
      (type.length === UiType.length && sameName(type, UiType)) ||
      (type.length === short.length && sameName(type, short)),
  );
}

/** Most values are, and they need none of the questions below. */
export const isPlainString = ({ UiType, OriginalType, Policies }: ViewProperty): boolean =>
  UiType === '' && OriginalType === ORIGINAL_TYPES.text && Policies.length === 0;

export function selectionsOf(property: ViewProperty): Selection[] | undefined {
  return findPolicy(property, 'AvailableSelectionsPolicy')?.List;
}

/** The names under which a renderer is looked up, best first. */
export function kindsOf(property: ViewProperty): string[] {
  if (isPlainString(property)) return ['String'];
  const selections = findPolicy(property, 'AvailableSelectionsPolicy');
  const isSuggested = sameName(property.UiType, 'Autocomplete') || sameName(property.UiType, 'Tags');
  const kinds = [
    selections?.AllowMultiSelect && !isSuggested && 'MultiSelect',
    findPolicy(property, 'ChoiceDetailsPolicy') && 'ChoiceCards',
    // Another engine may use these words for something else.
    (!/^(EntryList|Group|Link)$/i.test(property.UiType) || isCompound(property)) && property.UiType,
    findPolicy(property, 'CurrencyChoicePolicy') && 'CurrencyChoice',
    selections && selections.List.length > 0 && 'SelectList',
    findPolicy(property, 'LinkPolicy') && 'EntityLink',
    shortName(property.OriginalType).replace(ONLY_UI_TYPES, ''),
  ].filter((kind) => typeof kind === 'string' && kind !== '') as string[];
  // A list of objects is no list of words, and must stay the text it is.
  return kinds.filter((kind) => !/^(list|tags)$/i.test(kind) || decodeList(property.Value ?? '') !== undefined);
}

/** Inferred: several choices come as a JSON array, or joined by bars or commas. */
export function splitChoices(value: string): { names: string[]; separator?: string } {
  const names = decodeList(value);
  if (names) return { names };
  const separator = ['|', ','].find((candidate) => value.includes(candidate));
  return { names: separator ? value.split(separator).map((name) => name.trim()) : [value], separator };
}

/** A date with no time to it is the same day in every zone. Stock engines store such a day as midnight UTC. */
export function isCalendarDay(property: ViewProperty, value: string): boolean {
  if (hasType(property, ['DateOnly'])) return true;
  if (hasType(property, ['FullDateTime'])) return false;
  return (
    value === '' ||
    (decodeDay(value) !== undefined &&
      /^[\d/-]+([T ](00:00(:00(\.0+)?)?|12:00:00 AM) ?(Z|\+00:?00)?)?$/i.test(value.trim()))
  );
}
