import {
  boolean,
  choice,
  day,
  decimal,
  entityReference,
  type Field,
  type FieldOptions,
  group,
  image,
  instant,
  integer,
  InvalidValue,
  links,
  list,
  money,
  multiLine,
  type NumberOptions,
  ownText,
  parseDecimal,
  richText,
  sameName,
  text,
  withPlaces,
} from '../../core/index.ts';
import { CATEGORY, ITEM, SCOPES } from '../catalog/index.ts';
import type { FieldDefinition, Labelled, ValueType } from './definition.ts';

type Settings = NumberOptions & { translatable?: boolean };

export const labelOf = ({ DisplayName, Labels }: Labelled): string => ownText(DisplayName, Labels);

/** The field's own limit is that of 32 bits. Its stated range stays the user's. */
function wholeNumber(settings: NumberOptions): Field<unknown> {
  const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = settings;
  return { ...integer({ ...settings, min, max }), policies: integer(settings).policies };
}

function valueField(type: ValueType, { Currency, Target }: FieldDefinition, settings: Settings): Field<unknown> {
  const scope = Target === ITEM ? SCOPES.items : Target === CATEGORY ? SCOPES.categories : SCOPES.parents;
  const makers: Record<ValueType, (settings: Settings) => Field<unknown>> = {
    ...{ 'System.String': text, MultiLine: multiLine, RichText: richText, Day: day, Image: image, Links: links },
    ...{ 'System.Int64': wholeNumber, 'System.Decimal': decimal, 'System.DateTimeOffset': instant },
    'System.Boolean': boolean,
    Money: (own) => money({ ...own, currency: Currency }),
    Reference: (own) => entityReference({ ...own, scope, entityType: Target }),
  };
  return makers[type](settings);
}

/** `1.50` is the option `1.5`. */
function isSameOption(field: Field<unknown>, left: string, right: string): boolean {
  const [one, other] = field.empty === '' ? [] : [parseDecimal(left), parseDecimal(right)];
  return one && other ? withPlaces(one, 0) === withPlaces(other, 0) : sameName(left, right);
}

/** Takes an option's label as well as its value, since that is what people type into a spreadsheet. */
function withOptions(field: Field<unknown>, options: NonNullable<FieldDefinition['Options']>): Field<unknown> {
  const { uiType, policies } = choice(options.map(({ Value, DisplayName }) => ({ Name: Value, DisplayName })));
  return {
    ...{ ...field, uiType, policies },
    decode(submitted, sibling) {
      const sent = submitted.trim();
      const chosen =
        options.find(({ Value }) => isSameOption(field, Value, sent)) ??
        options.find(({ DisplayName }) => sameName(DisplayName, sent));
      if (!chosen) throw new InvalidValue('values.NotAChoice', { value: sent.slice(0, 80) });
      return field.decode(chosen.Value, sibling);
    },
    searchText(value) {
      const wire = field.encode(value);
      return [wire, ...options.flatMap(({ Value, DisplayName }) => (Value === wire ? DisplayName : []))];
    },
  };
}

/** One value of the field, or one entry of its list, with its constraints. */
export function singleField(definition: FieldDefinition, options: FieldOptions = {}): Field<unknown> {
  const { Type, Entry, Members = [], Minimum, Maximum, Options, Translatable } = definition;
  const type = Entry ?? Type;
  if (type === 'Group' || type === 'List') {
    const members = Members.map((member): [string, Field<unknown>] => [
      member.Name,
      valueField(member.Type, definition, { label: labelOf(member), required: member.Required }),
    ]);
    return group(Object.fromEntries(members), options);
  }
  const field = valueField(type, definition, {
    ...options,
    ...(Translatable && { translatable: true }),
    ...(Minimum !== undefined && { min: Number(Minimum) }),
    ...(Maximum !== undefined && { max: Number(Maximum) }),
  });
  return Options ? withOptions(field, Options) : field;
}

export function fieldOf(definition: FieldDefinition): Field<unknown> {
  const options = { label: labelOf(definition), required: definition.Required };
  return definition.Type === 'List' ? list(singleField(definition), options) : singleField(definition, options);
}

/** All that decides the shape of a stored value. */
export function signatureOf({ Type, Entry, Members = [], Currency, Target }: FieldDefinition): string {
  const members = Members.map((member) => `${member.Name}=${member.Type}`).sort();
  return [Type, Entry, ...members, Currency, Target].filter(Boolean).join(',').replaceAll('System.', '');
}
