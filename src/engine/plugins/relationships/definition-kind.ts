import * as v from 'valibot';
import { canonicalLocale, makeView, readAnswers, refuse, setTextIn } from '../../core/index.ts';
import { RELATIONSHIP_DEFINITION, VERSIONED_TYPES } from '../catalog/index.ts';
import { addDefinitionKind, readDefinition } from '../definitions/index.ts';
import {
  addDefinition,
  type Content,
  contentFields,
  contentOf,
  definitionName,
  editDefinition,
} from './definitions.ts';
import { listDefinitions, sourceOf, targetOf } from './model.ts';

const language = v.pipe(
  v.string(),
  v.check((tag) => canonicalLocale(tag) === tag),
);

const schema = v.strictObject({
  displayName: v.string(),
  /** The display name by language. */
  translations: v.optional(v.record(language, v.pipe(v.string(), v.nonEmpty(), v.maxLength(256))), {}),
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
      const translated = Object.entries(definition.Translations?.DisplayName ?? {}).sort();
      const texts = {
        ...(translated.length > 0 && { translations: Object.fromEntries(translated) }),
        ...(description && { description }),
      };
      return [definition.Name, { displayName, ...texts, ...ends, renderList: RenderList }];
    });
    return Object.fromEntries(entries);
  },
  async write(ctx, name, definition) {
    const { displayName, translations, description, renderList, ...ends } = readDefinition(schema, definition);
    const texts = { Name: name, DisplayName: displayName, RelationshipDescription: description };
    const Properties = Object.entries({ ...texts, RenderList: String(renderList) }).map(([Name, Value]) => ({
      Name,
      Value,
    }));
    const form = { fields: { Name: definitionName, ...contentFields } };
    const { values } = readAnswers(ctx, form, { ...makeView('Details'), Properties, ChildViews: [], Policies: [] });
    const { Name, ...checked } = values as unknown as Content & { Name: string };
    const stored = (await listDefinitions(ctx)).find((it) => it.Name === Name);
    const content = { ...checked, Type: RELATIONSHIP_DEFINITION, Translations: stored?.Translations };
    for (const tag of Object.keys({ ...stored?.Translations?.DisplayName, ...translations }))
      if (tag !== ctx.shop.languages[0]) setTextIn(ctx, content, 'DisplayName', tag, translations[tag] ?? '');
    if (!stored) return void (await addDefinition(ctx, Name, ends, content));
    const fixed = { source: sourceOf(stored), target: targetOf(stored) };
    if (fixed.source !== ends.source || fixed.target !== ends.target)
      throw refuse('invalid', 'relationships.EndsAreFixed', fixed);
    await editDefinition(ctx, stored, content);
  },
});
