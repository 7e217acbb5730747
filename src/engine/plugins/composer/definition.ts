import * as v from 'valibot';
import { canonicalLocale, compareDecimals, digitCount, isCurrencyCode, parseDecimal } from '../../core/index.ts';
import { CATALOG, CATEGORY, ITEM } from '../catalog/index.ts';
import { LIMITS } from './model.ts';

export const VALUE_TYPES = [
  ...(['System.String', 'MultiLine', 'RichText', 'System.Int64', 'System.Decimal', 'Money', 'System.Boolean'] as const),
  ...(['Day', 'System.DateTimeOffset', 'Image', 'Reference', 'Links'] as const),
];
export const FIELD_TYPES = [...VALUE_TYPES, 'List'] as const;
export const ENTRY_TYPES = [...VALUE_TYPES, 'Group'] as const;
export const TARGETS = [ITEM, CATEGORY, CATALOG];

export type ValueType = (typeof VALUE_TYPES)[number];

export const NAME_PATTERN = /^\p{L}[\p{L}\p{M}\p{N}_]*(?: [\p{L}\p{M}\p{N}_]+)*$/u;
/** Bounds are held as JavaScript numbers, which are exact up to here. */
export const BOUND_DIGITS = 15;

/** Forms use these themselves, and every JavaScript object has the others. */
export const isReserved = (name: string): boolean => /^(Version|CarriedState|AllowAdd)$/i.test(name) || name in {};

const isDistinct = (names: string[]): boolean => new Set(names.map((name) => name.toLowerCase())).size === names.length;

const name = v.pipe(v.string(), v.maxLength(LIMITS.name), v.regex(NAME_PATTERN));
const label = v.pipe(v.string(), v.nonEmpty(), v.maxLength(LIMITS.label));
const language = v.pipe(
  v.string(),
  v.check((tag) => canonicalLocale(tag) === tag),
);
const flag = v.optional(v.boolean());
const bound = v.optional(
  v.pipe(
    v.string(),
    v.check((text) => {
      const value = parseDecimal(text);
      return value !== undefined && digitCount(value) <= BOUND_DIGITS;
    }),
  ),
);

const labelled = { DisplayName: label, Labels: v.optional(v.record(language, label)) };
const fieldName = v.pipe(
  name,
  v.check((text) => !isReserved(text)),
);

function distinct<Item extends v.GenericSchema<unknown, { Name: string }>>(item: Item, max: number) {
  return v.pipe(
    v.array(item),
    v.maxLength(max),
    v.check((items) => isDistinct(items.map(({ Name }) => Name))),
  );
}

const member = v.strictObject({ Name: fieldName, ...labelled, Type: v.picklist(VALUE_TYPES), Required: flag });
const option = v.strictObject({ Value: v.pipe(v.string(), v.nonEmpty()), DisplayName: label });

const fieldShape = v.strictObject({
  ...{ Name: fieldName, ...labelled, Type: v.picklist(FIELD_TYPES) },
  Entry: v.optional(v.picklist(ENTRY_TYPES)),
  Members: v.optional(distinct(member, LIMITS.members)),
  Currency: v.optional(v.pipe(v.string(), v.check(isCurrencyCode))),
  Target: v.optional(v.picklist(TARGETS)),
  ...{ Required: flag, Translatable: flag, Searchable: flag, InStorefront: flag, Minimum: bound, Maximum: bound },
  Options: v.optional(v.pipe(v.array(option), v.maxLength(LIMITS.options))),
});

export type FieldDefinition = v.InferOutput<typeof fieldShape>;
export type Typed = Pick<FieldDefinition, 'Type' | 'Entry' | 'Members'>;
export type Labelled = Pick<FieldDefinition, 'DisplayName' | 'Labels'>;

/** A list's constraints are those of each entry. */
const constrained = ({ Type, Entry }: Typed): string => Entry ?? Type;
export const takesRange = (field: Typed): boolean =>
  ['System.Int64', 'System.Decimal', 'Money'].includes(constrained(field));
export const takesOptions = (field: Typed): boolean =>
  ['System.String', 'System.Int64', 'System.Decimal'].includes(constrained(field));
export const takesTranslations = ({ Type }: Typed): boolean =>
  ['System.String', 'MultiLine', 'RichText'].includes(Type);
export const holds = (field: Typed, type: ValueType): boolean =>
  constrained(field) === type || (field.Members ?? []).some(({ Type }) => Type === type);

function isRangeInOrder({ Minimum = '', Maximum = '' }: FieldDefinition): boolean {
  const [low, high] = [parseDecimal(Minimum), parseDecimal(Maximum)];
  return low === undefined || high === undefined || compareDecimals(low, high) <= 0;
}

/** The setting that is missing from a field, or does not go with its others. */
export function misfitOf(field: FieldDefinition): keyof FieldDefinition | undefined {
  const { Type, Entry, Members = [], Options } = field;
  if ((Type === 'List') !== (Entry !== undefined)) return 'Entry';
  if ((Entry === 'Group') !== Members.length > 0) return 'Members';
  if (holds(field, 'Money') !== (field.Currency !== undefined)) return 'Currency';
  if (holds(field, 'Reference') !== (field.Target !== undefined)) return 'Target';
  if (field.Translatable && (!takesTranslations(field) || Options)) return 'Translatable';
  if ((field.Minimum ?? field.Maximum) !== undefined && !(takesRange(field) && isRangeInOrder(field))) return 'Minimum';
  if (Options && !(takesOptions(field) && Options.length > 0 && isDistinct(Options.map(({ Value }) => Value))))
    return 'Options';
  return undefined;
}

const field = v.pipe(
  fieldShape,
  v.check(
    (it) => misfitOf(it) === undefined,
    ({ input }) => `${input.Name}: ${misfitOf(input) ?? ''}`,
  ),
);

export const sectionSchema = v.strictObject({ Name: name, ...labelled, Fields: distinct(field, LIMITS.fields) });
export type SectionDefinition = v.InferOutput<typeof sectionSchema>;

const texts = v.optional(v.pipe(v.array(label), v.maxLength(200)), []);

/** A template as a file of definitions has it. Its entity holds the same, with the sections in a component. */
export const templateSchema = v.strictObject({
  DisplayName: label,
  LinkedEntities: texts,
  Tags: texts,
  ItemDefinitions: v.optional(v.array(v.strictObject({ Catalog: v.string(), Definition: v.string() })), []),
  Sections: distinct(sectionSchema, LIMITS.sections),
});
export type TemplateDefinition = v.InferOutput<typeof templateSchema>;
export const nameSchema = name;
