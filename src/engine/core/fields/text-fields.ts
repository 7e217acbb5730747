import { makePolicy } from '../../../protocol/policies.ts';
import { decodeList, encodeList, ORIGINAL_TYPES } from '../../../protocol/values.ts';
import { type Field, type FieldOptions, InvalidValue } from './field.ts';

export interface TextOptions extends FieldOptions {
  maxLength?: number;
  translatable?: boolean;
  /** What the text must match, and the term that says so. */
  pattern?: { matches: Pick<RegExp, 'test'>; term: string };
}

export const MAX_TAGS = 200;
const MAX_TAG_LENGTH = 100;

export function text({ maxLength = 256, pattern, policies = [], ...options }: TextOptions = {}): Field<string> {
  return {
    ...options,
    originalType: ORIGINAL_TYPES.text,
    policies: [makePolicy('MaxLengthPolicy', { MaxLengthAllow: maxLength }), ...policies],
    empty: '',
    encode: (value) => value,
    searchText: (value) => (value ? [value] : []),
    decode(submitted) {
      const value = submitted.trim();
      if (value.length > maxLength) throw new InvalidValue('values.TooLong', { max: maxLength });
      if (/(?![\t\r\n])[\p{Cc}\p{Cs}]/u.test(value)) throw new InvalidValue('values.ControlCharacter');
      if (pattern && !pattern.matches.test(value)) throw new InvalidValue(pattern.term);
      return value;
    },
  };
}

export function multiLine(options: TextOptions = {}): Field<string> {
  return text({ maxLength: 10_000, uiType: 'MultiLine', ...options });
}

/** Text that the engine shows or carries through a form, with no rules of its own. */
export function plain(options: FieldOptions = {}): Field<string> {
  return { ...text({ maxLength: 1024, ...options }), policies: options.policies };
}

export function tags(options: FieldOptions = {}): Field<string[]> {
  return {
    uiType: 'Tags',
    ...options,
    originalType: ORIGINAL_TYPES.list,
    empty: [],
    encode: encodeList,
    searchText: (values) => values,
    decode(submitted) {
      const entries = decodeList(submitted)?.map((entry) => entry.trim());
      if (!entries) throw new InvalidValue('values.NotAList');
      if (entries.length > MAX_TAGS) throw new InvalidValue('values.TooManyTags', { max: MAX_TAGS });
      if (entries.some((entry) => entry.length > MAX_TAG_LENGTH)) {
        throw new InvalidValue('values.TagTooLong', { max: MAX_TAG_LENGTH });
      }
      return [...new Set(entries.filter(Boolean))];
    },
  };
}
