import {
  type Context,
  definePipeline,
  type Entity,
  type HistoryEvent,
  type Phrase,
  type Relationship,
} from '../../core/index.ts';

// How an import sets stock without knowing the inventory plugin.

export interface StockCount {
  itemId: string;
  /** '' for the item itself. */
  variantId: string;
  /** The name of an inventory set; '' for that of the catalog. */
  location: string;
  catalogName: string;
  quantity: number;
  /** Whether the shops show the item or variant, once the import has stored it. */
  isLive: boolean;
}

/** What would have to be stored for a count to be true. */
export interface StockChange {
  locationName: string;
  /** Undefined where there is no record yet. */
  before?: number;
  save: { entity: Entity; origin?: Entity; event: HistoryEvent };
  links: Relationship[];
  /** The set, if it is new, and its assignment to the catalog, if that is. Many counts share them. */
  newLocation?: Entity;
  assignment?: Relationship;
}

/** It writes nothing, and remembers what it has planned. One serves one import. */
export interface StockPlanner {
  /** A count that is true already has no answer. */
  plan(ctx: Context, counts: StockCount[]): Promise<Map<StockCount, StockChange | { problem: Phrase }>>;
}

/** Without a block, nothing keeps stock. */
export const openStockPlanner = definePipeline<{ planner?: StockPlanner }>('OpenStockPlanner');
