import { decodeDay, decodeInstant, encodeDay, encodeInstant } from '../../../protocol/dates.ts';
import { ORIGINAL_TYPES } from '../../../protocol/values.ts';
import { type Field, type FieldOptions, InvalidValue } from './field.ts';

/** A moment in time, stored as ISO 8601 in UTC. */
export function instant(options: FieldOptions = {}): Field<string> {
  return {
    uiType: 'FullDateTime',
    ...options,
    originalType: ORIGINAL_TYPES.instant,
    empty: '',
    encode(value) {
      const date = decodeInstant(value);
      return date ? encodeInstant(date) : '';
    },
    decode(submitted) {
      const date = decodeInstant(submitted);
      if (!date) throw new InvalidValue('values.NotADate');
      return date.toISOString();
    },
  };
}

/** A calendar day, stored as `2027-03-01`: the same day in every zone. */
export function day(options: FieldOptions = {}): Field<string> {
  return {
    ...options,
    originalType: ORIGINAL_TYPES.day,
    empty: '',
    encode: (value) => value,
    decode(submitted) {
      const value = decodeDay(submitted);
      if (!value) throw new InvalidValue('values.NotADate');
      return encodeDay(value);
    },
  };
}
