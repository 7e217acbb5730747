import * as v from 'valibot';
import { isDeepStrictEqual } from 'node:util';
import { addBlock, type Context, refuse, sameName, saveEdit } from '../../core/index.ts';
import { type DefinitionKind, listDefinitionKinds } from '../definitions/index.ts';
import { unfitOption } from './constraints.ts';
import { nameSchema, type SectionDefinition, type TemplateDefinition, templateSchema } from './definition.ts';
import { requireFreeSectionName } from './forms.ts';
import { hostsOf } from './hosts.ts';
import { countHolders, keyOf, keysOf } from './stored.ts';
import { requireWithinLimits } from './structure.ts';
import { allTemplates, createTemplate, definitionOf, templatedSections, withDefinition } from './templates.ts';

const bad = (name: string, path: string, problem: string): Error =>
  refuse('invalid', 'composer.BadDefinition', { name, path, problem });

function parse(ctx: Context, name: string, definition: unknown): TemplateDefinition {
  if (!v.is(nameSchema, name))
    throw refuse('invalid', 'composer.AlphanumericOnly_NameValidationError', { label: ctx.t('properties.Name') });
  const result = v.safeParse(templateSchema, definition);
  if (!result.success) throw bad(name, v.getDotPath(result.issues[0]) ?? '', result.issues[0].message);
  const { LinkedEntities, Sections } = result.output;
  const unknown = LinkedEntities.find((linked) => !hostsOf(ctx).some(({ page }) => page === linked));
  if (unknown) throw refuse('invalid', 'messages.UnknownEntityType', { name: unknown });
  for (const field of Sections.flatMap(({ Fields }) => Fields)) {
    const option = unfitOption(field);
    if (option !== undefined) throw bad(name, `${field.Name}.Options`, option);
  }
  requireWithinLimits(Sections);
  return result.output;
}

/** A file cannot confirm a warning, so it may not remove or retype a field that holds values. */
async function requireNoValuesLost(
  ctx: Context,
  before: SectionDefinition[],
  after: SectionDefinition[],
): Promise<void> {
  const kept = new Set(after.flatMap((section) => keysOf(section)));
  for (const section of before) {
    for (const field of section.Fields.filter((it) => !kept.has(keyOf(section, it)))) {
      const count = await countHolders(ctx, [keyOf(section, field)]);
      if (count > 0) throw refuse('invalid', 'composer.FieldInUse', { field: `${section.Name}.${field.Name}`, count });
    }
  }
}

const templates: DefinitionKind = {
  name: 'templates',
  rank: 200,
  read: async (ctx) => Object.fromEntries((await allTemplates(ctx)).map((it) => [it.Name, definitionOf(it)])),
  async write(ctx, name, given) {
    const definition = parse(ctx, name, given);
    const stored = (await allTemplates(ctx)).find(({ Name }) => sameName(Name, name));
    const taken = await templatedSections(ctx, stored?.Name);
    for (const { Name } of definition.Sections) requireFreeSectionName(ctx, 'Sections', Name, taken);
    if (!stored) {
      await createTemplate(ctx, name, definition);
    } else if (!isDeepStrictEqual(definitionOf(stored), definition)) {
      await requireNoValuesLost(ctx, definitionOf(stored).Sections, definition.Sections);
      await saveEdit(ctx, stored, withDefinition(stored, definition));
    }
  },
};

export const templateKind = addBlock(listDefinitionKinds, {
  name: 'Composer.Templates',
  run: (_, { kinds }) => void kinds.push(templates),
});
