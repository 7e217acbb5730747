import {
  type Component,
  type Context,
  definePipeline,
  type Entity,
  entityIdOf,
  type Money,
  type Phrase,
  runPipeline,
} from '../../core/index.ts';
import { HIERARCHY_LINKS } from './hierarchy.ts';
import { CATALOG, listPriceIn } from './model.ts';

// What other plugins ask about an item. Pricing and inventory answer by adding blocks, so none needs another.

export interface Sellable {
  catalogName: string;
  item: Entity;
  variant?: Component;
}

export interface PriceQuestion extends Sellable {
  currency: string;
  quantity: number;
  date: Date;
  /** Counts what is not approved yet, as if it were. */
  withDrafts: boolean;
}

/** One step of the calculation: the stock engine's audit text, and the same in the user's words. */
export interface PriceReason {
  audit: string;
  phrase: Phrase;
  /** Something is set up wrongly, such as a card that does not exist. */
  isWarning?: boolean;
}

export interface Pricing extends PriceQuestion {
  listPrice?: Money;
  sellPrice?: Money;
  reasons: PriceReason[];
}

/** Without the pricing plugin, an item sells at its list price. */
export const priceItem = definePipeline<Pricing>('PriceItem', [
  {
    name: 'Catalog.ListPrice',
    run(_, pricing) {
      const { item, variant, currency } = pricing;
      pricing.listPrice = (variant && listPriceIn(variant, currency)) ?? listPriceIn(item, currency);
    },
  },
  {
    name: 'Catalog.Reconcile',
    run(_, pricing) {
      pricing.sellPrice ??= pricing.listPrice;
      pricing.listPrice ??= pricing.sellPrice;
    },
  },
]);

export function priceOf(ctx: Context, question: PriceQuestion): Promise<Pricing> {
  return runPipeline(ctx, priceItem, { ...question, reasons: [] });
}

export interface Stock {
  /** The name of the inventory set. */
  location: string;
  /** This is the set of the catalog that was asked about. */
  isCatalogs: boolean;
  quantity: number;
  isPreorderable: boolean;
  isBackorderable: boolean;
}

export interface StockLookup extends Sellable {
  /** Asks for the item's own records, where otherwise its variants' are added up. */
  withoutVariants?: boolean;
  /** One entry for each set that has a record. Undefined when nothing tracks this item's stock, so it never runs out. */
  stock?: Stock[];
}

export const lookUpStock = definePipeline<StockLookup>('LookUpStock');

export async function stockOf(ctx: Context, sellable: Omit<StockLookup, 'stock'>): Promise<Stock[] | undefined> {
  return (await runPipeline<StockLookup>(ctx, lookUpStock, { ...sellable })).stock;
}

/** The names of the catalogs that list an entity, at any depth. */
export async function catalogNamesOf(ctx: Context, entityId: string): Promise<string[]> {
  const reached = new Set([entityId]);
  for (const id of reached)
    for (const link of await ctx.store.relationships.to(id, HIERARCHY_LINKS)) reached.add(link.sourceId);
  const prefix = entityIdOf(CATALOG, '');
  return [...reached]
    .filter((id) => id.startsWith(prefix))
    .map((id) => id.slice(prefix.length))
    .sort();
}
