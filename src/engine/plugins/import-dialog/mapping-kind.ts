import * as v from 'valibot';
import { refuse } from '../../core/index.ts';
import { addDefinitionKind, readDefinition } from '../definitions/index.ts';
import { choicesSchema } from './reading.ts';
import { choicesOf, headersOf, listMappings, saveMapping } from './saved-mappings.ts';

const MAX_NAME_LENGTH = 80;

const schema = v.strictObject({ headers: v.optional(v.array(v.string()), []), ...choicesSchema.entries });

export const mappingKind = addDefinitionKind({
  name: 'importMappings',
  rank: 500,
  async read(ctx) {
    const entries = (await listMappings(ctx)).map((mapping): [string, unknown] => [
      mapping.DisplayName,
      // Parsing puts the keys in the schema's order, however they were saved.
      { headers: headersOf(mapping), ...v.parse(choicesSchema, choicesOf(mapping)) },
    ]);
    return Object.fromEntries(entries);
  },
  async write(ctx, name, definition) {
    if (name.trim() === '' || name.length > MAX_NAME_LENGTH)
      throw refuse('invalid', 'definitions.BadName', { max: MAX_NAME_LENGTH });
    const { headers, ...choices } = readDefinition(schema, definition);
    await saveMapping(ctx, name.trim(), choices, headers);
  },
});
