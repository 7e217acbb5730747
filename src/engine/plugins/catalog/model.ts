import {
  type Component,
  type Entity,
  findComponent,
  findEntityPolicy,
  type Holder,
  listOf,
  type Money,
} from '../../core/index.ts';

export const CATALOG = 'Catalog';
export const CATEGORY = 'Category';
export const ITEM = 'SellableItem';
export const VARIANT = 'Variant';
export const RELATIONSHIP_DEFINITION = 'RelationshipDefinition';
export const DASHBOARD = 'MerchandisingDashboard';

export const VERSIONED_TYPES = [CATALOG, CATEGORY, ITEM];
export const EDITORS = ['Merchandiser'];
export const READERS = ['Merchandiser', 'Approver'];

export const SCOPES = {
  everything: 'CatalogItemsScope',
  items: 'SellableItemsScope',
  categories: 'CategoriesScope',
  parents: 'CatalogsAndCategoriesScope',
} as const;

export const COMPONENTS = {
  variants: 'ItemVariationsComponent',
  variant: 'ItemVariationComponent',
  images: 'ImagesComponent',
  bundle: 'BundleComponent',
  display: 'DisplayPropertiesComponent',
} as const;

export const LIST_PRICING_POLICY = 'ListPricingPolicy';

export interface BundleItem {
  /** An item's id, or `<item id>|<variant id>`. */
  SellableItemId: string;
  Quantity: number;
  MaximumQuantity?: number;
  Optional?: boolean;
}

export function variantsOf(item: Entity): Component[] {
  return (
    findComponent(item, COMPONENTS.variants)?.Components?.filter((child) => child.Type === COMPONENTS.variant) ?? []
  );
}

export function listPricesOf(holder: Holder): Money[] {
  return listOf(findEntityPolicy(holder, LIST_PRICING_POLICY), 'Prices');
}

export function listPriceIn(holder: Holder, currency: string): Money | undefined {
  return listPricesOf(holder).find((price) => price.CurrencyCode === currency);
}

/** Media ids or addresses, the main picture first. */
export function imagesOf(holder: Holder): string[] {
  return listOf(findComponent(holder, COMPONENTS.images), 'Images');
}

export function bundleItemsOf(item: Entity): BundleItem[] {
  return listOf(findComponent(item, COMPONENTS.bundle), 'BundleItems');
}

export function categoryFriendlyId(catalogName: string, name: string): string {
  return `${catalogName}-${name}`;
}

/** The name of a catalog, or of the catalog that a category belongs to. */
export function catalogNameOf({ Type, FriendlyId, Name }: Entity): string {
  if (Type === CATALOG) return FriendlyId;
  return FriendlyId.endsWith(`-${Name}`) ? FriendlyId.slice(0, -Name.length - 1) : (FriendlyId.split('-')[0] ?? '');
}
