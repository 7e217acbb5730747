import { isLinkAddress, MAX_ADDRESS_LENGTH } from '../../../protocol/addresses.ts';
import { decodeEntries, decodeMembers, encodeEntries, encodeMembers, type Part } from '../../../protocol/compound.ts';
import { isRecord } from '../../../protocol/json.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import { ORIGINAL_TYPES } from '../../../protocol/values.ts';
import {
  type Field,
  type FieldOptions,
  type Fields,
  InvalidValue,
  labelTerm,
  toProperty,
  type Values,
} from './field.ts';
import { text } from './text-fields.ts';

/** `length` is that of the whole value's JSON, which then fits a spreadsheet's cell. A link collection is two levels. */
export const COMPOUND_LIMITS = { entries: 100, members: 12, levels: 4, length: 32_000 };

type AnyField = Field<unknown>;

const innerFields = ({ entry, members = {} }: AnyField): AnyField[] => (entry ? [entry] : Object.values(members));
const levelsOf = (field: AnyField): number => Math.max(-1, ...innerFields(field).map(levelsOf)) + 1;

/** A part has no translations of its own, and is edited whenever its whole is. */
function asPart<Value>(field: Field<Value>): Field<Value> {
  if (field.uiType === 'File' || field.uiType === 'Password')
    throw new Error('A list or group cannot hold a file or a password');
  if (levelsOf(field) >= COMPOUND_LIMITS.levels)
    throw new Error(`Lists and groups nest at most ${COMPOUND_LIMITS.levels} levels deep`);
  return { ...field, translatable: false, readOnly: false, hidden: false, fixed: false };
}

function partOf(field: AnyField, value: unknown): Part {
  return { text: field.encode(value ?? field.empty), isCompound: innerFields(field).length > 0 };
}

function withinLength(wire: string): void {
  if (wire.length > COMPOUND_LIMITS.length) throw new InvalidValue('values.TooLong', { max: COMPOUND_LIMITS.length });
}

function rethrowAt(position: number, label: string | undefined, error: unknown): never {
  if (error instanceof InvalidValue) error.path.unshift({ position, label });
  throw error;
}

export interface ListOptions extends FieldOptions {
  /** At most, and by default, `COMPOUND_LIMITS.entries`. */
  maxEntries?: number;
}

/** Any number of one kind of value, in the user's order. Blank entries are dropped. */
export function list<Value>(
  field: Field<Value>,
  { maxEntries = COMPOUND_LIMITS.entries, ...options }: ListOptions = {},
): Field<NonNullable<Value>[]> {
  const entry = asPart(field);
  const max = Math.min(maxEntries, COMPOUND_LIMITS.entries);
  // An archive, or an earlier definition of the field, can have stored anything.
  const entriesOf = (values: unknown): Value[] => (Array.isArray(values) ? (values as Value[]) : []);
  const encode = (values: unknown): string => encodeEntries(entriesOf(values).map((value) => partOf(entry, value)));
  return {
    uiType: 'EntryList',
    ...options,
    ...{ originalType: ORIGINAL_TYPES.text, translatable: false, empty: [], entry, encode },
    decode(submitted, sibling) {
      withinLength(submitted);
      const texts = decodeEntries(submitted);
      if (!texts) throw new InvalidValue('values.NotAList');
      if (texts.length > max) throw new InvalidValue('values.TooManyTags', { max });
      const values = texts.flatMap((wire, position) => {
        try {
          const value = wire.trim() === '' ? undefined : entry.decode(wire, sibling);
          return value === undefined || value === null || entry.encode(value) === '' ? [] : [value];
        } catch (error) {
          return rethrowAt(position, undefined, error);
        }
      });
      withinLength(encode(values));
      return values;
    },
    describe(ctx) {
      const Entry = toProperty(ctx, 'Entry', { ...entry, label: entry.label ?? 'fieldKinds.Entry', required: false });
      return [makePolicy('ListPolicy', { Entry, MaxEntries: max })];
    },
    searchText: (values) => entriesOf(values).flatMap((value) => entry.searchText?.(value) ?? []),
    async verify(ctx, values, before) {
      // What was there already is not checked again, so a target that is gone blocks no other edit.
      const known = new Set(entriesOf(before).map((value) => entry.encode(value)));
      for (const [position, value] of values.entries()) {
        if (known.has(entry.encode(value))) continue;
        await entry.verify?.(ctx, value).catch((error: unknown) => rethrowAt(position, undefined, error));
      }
    },
  };
}

/** A few fields that are one value. Its required members are asked for once any member is filled in. */
export function group<F extends Fields>(fields: F, options: FieldOptions = {}): Field<Values<F> | undefined> {
  const members = Object.entries(fields).map(([name, field]) => [name, asPart(field)] as const);
  if (members.length === 0 || members.length > COMPOUND_LIMITS.members)
    throw new Error(`A group has 1 to ${COMPOUND_LIMITS.members} fields, not ${members.length}`);
  const memberOf = (values: unknown, name: string): unknown =>
    isRecord(values) && Object.hasOwn(values, name) ? values[name] : undefined;
  const encode = (values: unknown): string =>
    isRecord(values)
      ? encodeMembers(members.map(([name, field]) => [name, partOf(field, memberOf(values, name))]))
      : '';
  return {
    uiType: 'Group',
    ...options,
    ...{ originalType: ORIGINAL_TYPES.text, translatable: false, empty: undefined, encode },
    members: Object.fromEntries(members),
    decode(submitted) {
      withinLength(submitted);
      const texts = decodeMembers(submitted);
      const names = members.map(([name]) => name);
      if (!texts || [...texts.keys()].some((name) => !names.includes(name)))
        throw new InvalidValue('fieldKinds.NotAGroup', { names });
      if ([...texts.values()].every((wire) => wire.trim() === '')) return undefined;
      const sibling = (name: string): string => texts.get(name) ?? '';
      const values = members.flatMap(([name, field], position) => {
        try {
          const value = sibling(name).trim() === '' ? field.empty : field.decode(sibling(name), sibling);
          if (field.required && ['', '[]'].includes(field.encode(value))) throw new InvalidValue('values.Required');
          return value === undefined ? [] : [[name, value]];
        } catch (error) {
          return rethrowAt(position, labelTerm(name, field), error);
        }
      });
      const value = Object.fromEntries(values) as Values<F>;
      withinLength(encode(value));
      return value;
    },
    describe: (ctx) => [
      makePolicy('GroupPolicy', { Members: members.map(([name, field]) => toProperty(ctx, name, field)) }),
    ],
    searchText: (values) =>
      members.flatMap(([name, field]) => field.searchText?.(memberOf(values, name) ?? field.empty) ?? []),
    async verify(ctx, values, before) {
      for (const [position, [name, field]] of members.entries()) {
        const [value, earlier] = [memberOf(values, name), memberOf(before, name)];
        if (partOf(field, value).text === partOf(field, earlier).text) continue;
        await field
          .verify?.(ctx, value ?? field.empty, earlier)
          .catch((error: unknown) => rethrowAt(position, labelTerm(name, field), error));
      }
    },
  };
}

export interface Link {
  Label: string;
  Address: string;
}

/** Labelled addresses: http, https and mailto. */
export function links(options: ListOptions = {}): Field<Link[]> {
  const Address = text({
    ...{ label: 'fieldKinds.Address', required: true, uiType: 'Address', maxLength: MAX_ADDRESS_LENGTH },
    pattern: { matches: { test: isLinkAddress }, term: 'fieldKinds.NotAnAddress' },
  });
  const link = group(
    { Label: text({ label: 'fieldKinds.Label' }), Address },
    { uiType: 'Link', label: 'fieldKinds.Link' },
  );
  return list(link, options);
}
