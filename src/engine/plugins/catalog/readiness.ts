import {
  type Awaitable,
  type Condition,
  type Context,
  definePipeline,
  type Entity,
  type Mark,
} from '../../core/index.ts';

// What plugins tell product lists and "Ready to sell". Each adds blocks here, so none needs another.

/** Reads the marks of one version. It runs on every save, so its blocks look at nothing but `entity`. */
export const readMarks = definePipeline<{ entity: Entity; marks: Mark[] }>('ReadMarks');

/** For code that stores new entities in bulk, past `SaveEntity`. */
export const markInserted = definePipeline<{ entities: Entity[] }>('MarkInserted');

export interface ReadinessCheck {
  name: string;
  rank: number;
  /** The panel and the list's filter both go by this, so they cannot disagree. */
  passes: Condition;
  /** The entity types besides items whose marks it needs. */
  reads?: string[];
  text(ctx: Context, item: Entity, hasPassed: boolean): Awaitable<string>;
  /** An action that a panel of the item's page offers, or another page. */
  fix(ctx: Context, item: Entity): Awaitable<{ panel: string; action: string } | { href: string }>;
}

export interface ListFilter {
  name: string;
  /** The term of its label. A choice's is `<terms>.<choice>`. */
  label: string;
  terms: string;
  choices: Record<string, Condition>;
}

export interface Criteria {
  checks: ReadinessCheck[];
  filters: ListFilter[];
}

export const listCriteria = definePipeline<Criteria>('ListCriteria');

/** The mark of an item that has a price from somewhere else than its list prices. */
export const PRICED_ELSEWHERE = 'pricedElsewhere';
