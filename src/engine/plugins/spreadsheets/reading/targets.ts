import { PRICES } from '../../catalog/index.ts';

/** What a column can be besides an attribute. Each has the label `reading.targets.<name>`. */
export const STRUCTURE = [
  ...['id', 'variantId', 'sku', 'parent', 'variations', 'optionName', 'optionValue', 'language'],
  ...['price', 'currency', 'stock', 'barcode', 'images', 'imagePosition'],
  ...['catalog', 'categories', 'subcategory', 'places', 'namedValues', 'facets', 'problems'],
];

/** Targets that several columns can feed, such as `Image 1` and `Image 2`. */
export const REPEATABLE = new Set([
  ...['optionName', 'optionValue', 'barcode', 'images', 'categories', 'subcategory', 'places'],
  ...['namedValues', 'facets', 'problems', 'Details.Tags'],
]);

export const KEYS = {
  name: 'Details.DisplayName',
  description: 'Details.Description',
  brand: 'Details.Brand',
  tags: 'Details.Tags',
  sku: 'Identifiers.SKU',
  color: 'DisplayProperties.Color',
  size: 'DisplayProperties.Size',
  style: 'DisplayProperties.Style',
  shown: 'DisplayProperties.DisplayOnSite',
  weight: 'ItemSpecifications.Weight',
  weightUnit: 'ItemSpecifications.WeightUnitOfMeasure',
  lengthUnit: 'ItemSpecifications.DimensionsUnitOfMeasure',
} as const;

/** What tells variants apart, in the order that their ids name it. */
export const AXES: string[] = [KEYS.size, KEYS.color, KEYS.style];

/** Where the unit of a measure is kept. */
export const UNIT_KEYS: Record<string, string> = {
  [KEYS.weight]: KEYS.weightUnit,
  'ItemSpecifications.Length': KEYS.lengthUnit,
  'ItemSpecifications.Width': KEYS.lengthUnit,
  'ItemSpecifications.Height': KEYS.lengthUnit,
};

export const priceKey = (currency: string): string => `${PRICES}.${currency}`;
export const currencyOfKey = (key: string): string | undefined =>
  key.startsWith(`${PRICES}.`) ? key.slice(PRICES.length + 1) : undefined;
export const isPrice = (target: string): boolean => target === 'price' || target.startsWith(`${PRICES}.`);

export const stockTarget = (set: string): string => (set ? `stock:${set}` : 'stock');
export const isStock = (target: string): boolean => target === 'stock' || target.startsWith('stock:');
export const setOfTarget = (target: string): string => target.slice('stock:'.length);
