import { isMediaId, isWebAddress, MAX_ADDRESS_LENGTH } from '../../../protocol/addresses.ts';
import { wordsOfMarkup } from '../../../protocol/markup.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import { type Field, type FieldOptions, InvalidValue } from './field.ts';
import { text, type TextOptions } from './text-fields.ts';

/** HTML, stored as given. Whoever shows it must sanitise it, as the shell does. */
export function richText(options: TextOptions = {}): Field<string> {
  const field = text({ ...options, maxLength: options.maxLength ?? 30_000, uiType: options.uiType ?? 'RichText' });
  return {
    ...field,
    decode(submitted, sibling) {
      field.decode(submitted, sibling);
      const max = options.maxLength ?? 30_000;
      if (submitted.length > max) throw new InvalidValue('values.TooLong', { max });
      return submitted;
    },
    searchText: (value) => wordsOfMarkup(value).split('\n').filter(Boolean),
  };
}

/** What the media library takes. SVG is left out because it can hold script. */
export const IMAGE_UPLOAD = {
  Path: '/api/UploadMedia()',
  Accept: ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/avif'],
  MaxBytes: 10 * 1024 * 1024,
};

/** The id of a picture in the media library, or the address of one elsewhere, which only browsers fetch. */
export function image({ policies = [], ...options }: FieldOptions = {}): Field<string> {
  const matches = { test: (value: string) => isMediaId(value) || isWebAddress(value) };
  return {
    ...text({
      ...{ uiType: 'Picture', ...options, maxLength: MAX_ADDRESS_LENGTH },
      pattern: { matches, term: 'fieldKinds.NotAnImage' },
      policies: [makePolicy('UploadPolicy', IMAGE_UPLOAD), ...policies],
    }),
    searchText: undefined,
    async verify(ctx, value) {
      if (isMediaId(value) && !(await ctx.store.media.entry(value))) throw new InvalidValue('fieldKinds.NoSuchImage');
    },
  };
}
