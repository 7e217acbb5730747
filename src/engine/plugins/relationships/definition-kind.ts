import * as v from 'valibot';
import { readAnswers, makeView, refuse } from '../../core/index.ts';
import { VERSIONED_TYPES } from '../catalog/index.ts';
import { addDefinitionKind, readDefinition } from '../definitions/index.ts';
import { addDefinition, type Content, contentFields, contentOf, definitionName, editDefinition } from './definitions.ts';
import { listDefinitions, sourceOf, targetOf } from './model.ts';

const schema = v.strictObject({
  displayName: v.string(),
  description: v.optional(v.string(), ''),
  // Wider than the form, so that what an archive brought can move too.
  source: v.picklist(VERSIONED_TYPES),
  target: v.picklist(VERSIONED_TYPES),
  renderList: v.optional(v.boolean(), true),
});

export const definitionKind = addDefinitionKind({
  name: 'relationships',
  rank: 200,
  async read(ctx) {
    const entries = (await listDefinitions(ctx)).map((definition): [string, v.InferInput<typeof schema>] => {
      const { DisplayName: displayName, RelationshipDescription: description, RenderList } = contentOf(definition);
      const ends = { source: sourceOf(definition), target: targetOf(definition) };
      return [definition.Name, { displayName, ...(description && { description }), ...ends, renderList: RenderList }];
    });
    return Object.fromEntries(entries);
  },
  async write(ctx, name, definition) {
    const { displayName, description, renderList, ...ends } = readDefinition(schema, definition);
    const texts = { Name: name, DisplayName: displayName, RelationshipDescription: description };
    const Properties = Object.entries({ ...texts, RenderList: String(renderList) }).map(([Name, Value]) => ({ Name, Value }));
    const form = { fields: { Name: definitionName, ...contentFields } };
    const { values } = readAnswers(ctx, form, { ...makeView('Details'), Properties });
    const { Name, ...content } = values as unknown as Content & { Name: string };
    const stored = (await listDefinitions(ctx)).find((it) => it.Name === Name);
    if (!stored) return void (await addDefinition(ctx, Name, ends, content));
    const fixed = { source: sourceOf(stored), target: targetOf(stored) };
    if (fixed.source !== ends.source || fixed.target !== ends.target)
      throw refuse('invalid', 'relationships.EndsAreFixed', fixed);
    await editDefinition(ctx, stored, content);
  },
});
