import { type Context, displayNameOf, type Entity, humanize, sameName, textOf } from '../../core/index.ts';
import { CATEGORY, HIERARCHY_LINKS, ITEM, RELATIONSHIP_DEFINITION, VERSIONED_TYPES } from '../catalog/index.ts';

export const DASHBOARD = 'RelationshipsDashboard';
/** The page of one source type, and the table on it. */
export const DEFINITIONS = 'RelationshipDefinitions';
/** Actions are offered on this panel; each list is a view `CustomRelationship-<definition>`. */
export const LIST = 'CustomRelationship';
/** The one line that stands for many empty lists. */
export const EMPTY_LISTS = 'OtherRelationships';
export const MANAGERS = ['Relationship Administrator'];
export const MAX_DEFINITIONS = 200;

const BUILT_IN = [
  ...HIERARCHY_LINKS,
  ...['BundleToSellableItem', 'BundleToSellableItemVariant', 'SellableItemToBundle'],
  ...['InventorySetToCatalog', 'InventorySetToInventoryInformation'],
  ...['PriceBookToCatalog', 'PriceBookToPriceCard', 'PromotionBookToCatalog', 'PromotionBookToPromotion'],
];

export const isBuiltIn = (name: string): boolean => BUILT_IN.some((builtIn) => sameName(builtIn, name));

const PLUGIN = 'Sitecore.Commerce.Plugin.Catalog';
export const qualifiedName = (type: string): string => `${PLUGIN}.${type}, ${PLUGIN}`;
export const shortName = (qualified: string): string => qualified.split(',')[0]?.split('.').at(-1)?.trim() ?? '';

export const sourceOf = (definition: Entity): string => shortName(textOf(definition, 'SourceType'));
export const targetOf = (definition: Entity): string => shortName(textOf(definition, 'TargetType'));
export const targetsFor = (source: string): string[] => (source === ITEM ? [ITEM] : [ITEM, CATEGORY]);
export const listName = (definition: Entity): string => `${LIST}-${definition.Name}`;

/** Archives often repeat a name such as `CrossSellProduct` as the display name. */
export function titleOfDefinition(ctx: Context, definition: Entity): string {
  const title = displayNameOf(ctx, definition);
  return title === definition.Name ? humanize(title) : title;
}

export async function storedDefinitions(ctx: Context): Promise<Entity[]> {
  const range = { skip: 0, top: MAX_DEFINITIONS };
  return (await ctx.store.entities.ofType(RELATIONSHIP_DEFINITION, 'latest', range)).items;
}

/** An archive may define a built-in type, or one between other kinds of entity. Those are only carried along. */
export async function listDefinitions(ctx: Context, source?: string): Promise<Entity[]> {
  return (await storedDefinitions(ctx)).filter(
    (definition) =>
      !isBuiltIn(definition.Name) &&
      [sourceOf(definition), targetOf(definition)].every((type) => VERSIONED_TYPES.includes(type)) &&
      (source === undefined || sourceOf(definition) === source),
  );
}
