import type { Money } from '../../core/index.ts';

// What a shopper sees: the API's answers, and the data of preview templates.

export interface ShopLink {
  id: string;
  /** `Catalog`, `Category` or `SellableItem`. */
  type: string;
  name: string;
  path: string;
}

export interface MenuEntry extends ShopLink {
  children: ShopLink[];
}

export interface ShopPicture {
  id: string;
  url: string;
}

export interface ShopPrice {
  sell: Money;
  list: Money;
}

export interface ProductSummary extends ShopLink {
  brand: string;
  pictures: ShopPicture[];
  price: ShopPrice | null;
}

/** Values by section and field, as they are stored. It is absent where no section gives any to the storefront. */
export type ShopSections = Record<string, Record<string, unknown>>;

export interface ShopVariant {
  id: string;
  name: string;
  path: string;
  color: string;
  size: string;
  style: string;
  sections?: ShopSections;
  pictures: ShopPicture[];
  price: ShopPrice | null;
}

export interface ShopProduct extends ProductSummary {
  description: string;
  /** The variant that the path names. The price and pictures are then its own. */
  variantId: string | null;
  variants: ShopVariant[];
  sections?: ShopSections;
  /** By the relationship's name. Summaries hold no further products, so a cycle ends here. */
  related: Record<string, ProductSummary[]>;
  members: (ProductSummary & { variantId: string | null; quantity: number })[];
}

export interface ShopList<Item> {
  items: Item[];
  count: number;
}

export interface ShopChildren {
  skip: number;
  top: number;
  categories: ShopList<ShopLink>;
  products: ShopList<ProductSummary>;
}

export interface ShopPage extends ShopLink {
  description: string;
  variantId: string | null;
  breadcrumbs: ShopLink[];
}
