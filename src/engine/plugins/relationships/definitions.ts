import {
  boolean,
  type Context,
  createEntity,
  type Entity,
  multiLine,
  newEntity,
  refuseValue,
  sameName,
  saveEdit,
  text,
  textOf,
} from '../../core/index.ts';
import { nameField, RELATIONSHIP_DEFINITION } from '../catalog/index.ts';
import { isBuiltIn, MAX_DEFINITIONS, qualifiedName, storedDefinitions } from './model.ts';

export const definitionName = nameField(50);

/** What can change after a definition is made. */
export const contentFields = {
  DisplayName: text({ required: true, help: 'relationships.DisplayNameHelp' }),
  RelationshipDescription: multiLine({ maxLength: 1000, label: 'properties.Description' }),
  RenderList: boolean({ initially: true, label: 'relationships.RenderList' }),
};

export interface Content {
  DisplayName: string;
  RelationshipDescription: string;
  RenderList: boolean;
  Translations?: Entity['Translations'];
}

export const contentOf = (definition: Entity): Content => ({
  DisplayName: definition.DisplayName || definition.Name,
  RelationshipDescription: textOf(definition, 'RelationshipDescription'),
  RenderList: definition.RenderList === true,
});

export async function addDefinition(
  ctx: Context,
  name: string,
  { source, target }: { source: string; target: string },
  content: Content,
): Promise<Entity> {
  if (isBuiltIn(name)) throw refuseValue('Name', 'relationships.BuiltIn', { name });
  const stored = await storedDefinitions(ctx);
  // Archives write the types of links in capitals.
  if (stored.some(({ Name }) => sameName(Name, name))) throw refuseValue('Name', 'messages.EntityExists', { id: name });
  if (stored.length >= MAX_DEFINITIONS) throw refuseValue('Name', 'relationships.TooMany', { max: MAX_DEFINITIONS });
  const ends = { SourceType: qualifiedName(source), TargetType: qualifiedName(target) };
  return createEntity(ctx, newEntity(ctx, RELATIONSHIP_DEFINITION, name, { ...content, ...ends }));
}

export function editDefinition(ctx: Context, definition: Entity, content: Content): Promise<Entity> {
  // `content` holds all translations, so one that it lacks is removed.
  return saveEdit(ctx, definition, { ...structuredClone(definition), Translations: undefined, ...content });
}
