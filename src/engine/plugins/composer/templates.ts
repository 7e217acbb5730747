import {
  addBlock,
  type Context,
  createEntity,
  type Entity,
  type EntityType,
  forMany,
  listOf,
  markDefinitionsChanged,
  newEntity,
  type Outcome,
  pagePath,
  refuse,
  refuseValue,
  reindexMentioning,
  removeEntity,
  sameName,
  saveEntity,
} from '../../core/index.ts';
import type { SectionDefinition, TemplateDefinition } from './definition.ts';
import { COMPONENTS, COMPOSERS, DASHBOARD, LIMITS, TEMPLATE } from './model.ts';
import { definitionsOf, setDefinitions } from './stored.ts';

export const templateType: EntityType = {
  name: TEMPLATE,
  fullName: `Sitecore.Commerce.Plugin.Composer.${TEMPLATE}`,
  versioned: false,
  roles: COMPOSERS,
  dashboard: DASHBOARD,
};

export async function allTemplates(ctx: Context): Promise<Entity[]> {
  return (await ctx.store.entities.ofType(TEMPLATE, 'latest', { skip: 0, top: LIMITS.templates })).items;
}

export async function countTemplates(ctx: Context): Promise<number> {
  return (await ctx.store.entities.ofType(TEMPLATE, 'latest', { skip: 0, top: 0 })).count;
}

export function definitionOf(template: Entity): TemplateDefinition {
  return {
    DisplayName: template.DisplayName,
    LinkedEntities: listOf(template, 'LinkedEntities'),
    Tags: listOf(template, 'Tags'),
    ItemDefinitions: listOf(template, 'ItemDefinitions'),
    Sections: definitionsOf(template),
  };
}

export function withDefinition(template: Entity, { Sections = [], ...fields }: Partial<TemplateDefinition>): Entity {
  const changed = { ...structuredClone(template), ...fields };
  setDefinitions(changed, Sections);
  return changed;
}

/** Values are stored under their section's name, so no two templates have a section of one name. */
export async function templatedSections(ctx: Context, except = ''): Promise<SectionDefinition[]> {
  return (await allTemplates(ctx)).flatMap((template) => (template.Name === except ? [] : definitionsOf(template)));
}

export async function createTemplate(
  ctx: Context,
  id: string,
  definition: Partial<TemplateDefinition>,
): Promise<Outcome> {
  const known = await allTemplates(ctx);
  if (known.some(({ Name }) => sameName(Name, id))) throw refuseValue('Name', 'messages.EntityExists', { id });
  if (known.length >= LIMITS.templates) throw refuse('invalid', 'composer.TooManyTemplates', { max: LIMITS.templates });
  const saved = await createEntity(ctx, withDefinition(newEntity(ctx, TEMPLATE, id), definition));
  return { saved, redirect: pagePath({ entityId: saved.Id }) };
}

/** Values that a template now shows or hides are found, or no longer found, a moment later. */
const followTemplates = {
  name: 'Composer.FollowTemplates',
  when: (_: Context, { entity }: { entity: Entity }) => entity.Type === TEMPLATE,
  ...forMany<{ entity: Entity }>(async (ctx) => {
    await markDefinitionsChanged(ctx);
    await reindexMentioning(ctx, COMPONENTS.values);
  }),
};

export const templateBlocks = [addBlock(saveEntity, followTemplates), addBlock(removeEntity, followTemplates)];
