import {
  CATALOG,
  CATEGORY,
  COMPONENTS,
  ITEM,
  LIST_PRICING_POLICY,
  RELATIONSHIP_DEFINITION,
} from '../../catalog/index.ts';
import { allText, count, decimal, type FieldCodecs, flag, instant, texts } from './field-codecs.ts';
import { bundleItems, prices, tags } from './list-codecs.ts';
import { CATALOG_COMPONENT, CATALOGS_COMPONENT, pluginType } from './names.ts';

/** What Endcap understands of a Sitecore type. Every other field is carried along unread. */
export interface Shape {
  $type: string;
  fields: FieldCodecs;
}

/** What an entity says of its saves, and not of its content. */
export const BOOKKEEPING: FieldCodecs = {
  ...allText('UniqueId', 'CreatedBy', 'UpdatedBy'),
  ...{ Version: count(0), EntityVersion: count(1), Published: flag(), DateCreated: instant, DateUpdated: instant },
};

export const ENTITY_FIELDS = { ...allText('Id', 'FriendlyId', 'Name', 'DisplayName'), ...BOOKKEEPING };
const catalogEntity = { ...ENTITY_FIELDS, IsBundle: flag(false) };

export function inPlugin(plugin: string, common: FieldCodecs, types: Record<string, FieldCodecs>): Map<string, Shape> {
  const shapes = Object.entries(types).map(([name, fields]): [string, Shape] => [
    name,
    { $type: pluginType(plugin, name), fields: { ...common, ...fields } },
  ]);
  return new Map(shapes);
}

/** In the order in which they are stored and exported. */
export const ENTITY_SHAPES = inPlugin('Catalog', ENTITY_FIELDS, {
  [RELATIONSHIP_DEFINITION]: { ...allText('RelationshipDescription', 'SourceType', 'TargetType'), RenderList: flag() },
  [CATALOG]: { ...catalogEntity, ...allText('PriceBookName', 'PromotionBookName', 'DefaultInventorySetName') },
  [CATEGORY]: { ...catalogEntity, ...allText('Description') },
  [ITEM]: {
    ...catalogEntity,
    ...allText('ProductId', 'Description', 'Brand', 'Manufacturer', 'TypeOfGood'),
    Tags: tags,
  },
});

export const COMPONENT_SHAPES = inPlugin('Catalog', allText('Id'), {
  [COMPONENTS.variants]: {},
  [COMPONENTS.variant]: { ...allText('Name', 'DisplayName', 'Description'), Tags: tags, Disabled: flag(false) },
  [COMPONENTS.images]: { Images: texts },
  [COMPONENTS.bundle]: { ...allText('BundleType'), BundleItems: bundleItems },
  [COMPONENTS.display]: {
    ...allText('Color', 'Size', 'Style', 'DisambiguatingDescription'),
    ...{ DisplayOnSite: flag(true), DisplayInProductList: flag(true) },
  },
  [CATALOGS_COMPONENT]: {},
  [CATALOG_COMPONENT]: allText('Name', 'ItemDefinition'),
  IdentifiersComponent: {
    ...allText('SKU', 'gtin13', 'gtin12', 'gtin8', 'ISBN', 'ISSN'),
    ...allText('mbm', 'LEICode', 'TaxID', 'CustomId'),
  },
  ItemSpecificationsComponent: {
    ...{ Weight: decimal, Length: decimal, Width: decimal, Height: decimal, SizeOnDisk: decimal },
    ...allText('WeightUnitOfMeasure', 'DimensionsUnitOfMeasure', 'SizeOnDiskUnitOfMeasure', 'AreaServed'),
  },
  ItemDefinitionsComponent: { Definitions: texts },
});

export const POLICY_SHAPES = inPlugin('Pricing', allText('PolicyId'), {
  [LIST_PRICING_POLICY]: { Prices: prices },
  PriceCardPolicy: allText('PriceCardName'),
});

/** One level of a document: entities hold components and policies, and so do components. */
export interface Level {
  shapes: Map<string, Shape>;
  /** What is understood of a type that has no shape. */
  fields: FieldCodecs;
  /** The archive's name for `Components`. A policy has none. */
  children?: string;
  /** The level of its components, where they are not the catalog's. */
  components?: Level;
}

export const ENTITY_LEVEL: Level = { shapes: ENTITY_SHAPES, fields: ENTITY_FIELDS, children: 'Components' };
export const COMPONENT_LEVEL: Level = { shapes: COMPONENT_SHAPES, fields: allText('Id'), children: 'ChildComponents' };
export const POLICY_LEVEL: Level = { shapes: POLICY_SHAPES, fields: {} };

export const componentsOf = (level: Level): Level => level.components ?? COMPONENT_LEVEL;

/** The `$type` of components and policies that an Endcap plugin stores as plain JSON. */
export const ownType = (name: string): string => `Endcap.Plugins.${name}, Endcap`;
export const OWN_TYPE = /^Endcap\.Plugins\.(.+), Endcap$/s;

/** Where an archive carries the plain fields that a plugin added to a Sitecore type. */
export const OWN_FIELDS = 'EndcapFields';

export const fieldsOf = (level: Level, type: string): FieldCodecs => level.shapes.get(type)?.fields ?? level.fields;

/** Whether a stored field is a plugin's, and neither the document's structure nor in its shape. */
export function isOwnField(level: Level, type: string, name: string): boolean {
  const structure = ['Type', 'Foreign', ...(level.children ? ['Components', 'Policies', 'Translations'] : [])];
  return !structure.includes(name) && !Object.hasOwn(fieldsOf(level, type), name);
}
