import {
  approvalStateOf,
  compareDecimals,
  type Component,
  type Context,
  type Decimal,
  type Entity,
  entityIdOf,
  findEntityPolicy,
  type Holder,
  type Money,
  newComponent,
  textOf,
  withPlaces,
} from '../../core/index.ts';

export const BOOK = 'PriceBook';
export const CARD = 'PriceCard';
export const SNAPSHOT = 'PriceSnapshotDetails';
export const DASHBOARD = 'PricingDashboard';
export const CARD_POLICY = 'PriceCardPolicy';

export const MANAGERS = ['Pricer Manager'];
export const PRICERS = ['Pricer', ...MANAGERS];

export const PANELS = {
  books: 'PriceBooks',
  cards: 'PriceBookCards',
  snapshots: 'PriceCardSnapshots',
  prices: 'Pricing',
} as const;

const SNAPSHOT_COMPONENT = 'PriceSnapshotComponent';

/** The price of one unit, from a quantity upwards. */
export interface Tier {
  Id: string;
  Currency: string;
  Quantity: Decimal;
  Price: Decimal;
}

/** A card's prices from a moment on. It has no end: a later one takes over. */
export interface Snapshot extends Component {
  BeginDate: string;
  Tags: string[];
  Tiers: Tier[];
}

export const bookId = (name: string): string => entityIdOf(BOOK, name);
export const cardFriendlyId = (bookName: string, name: string): string => `${bookName}-${name}`;
export const cardId = (bookName: string, name: string): string => entityIdOf(CARD, cardFriendlyId(bookName, name));
export const bookNameOf = (card: Entity): string => textOf(card, 'BookName');

/** The card that an item or a variant names; '' for none. */
export function cardNameOf(holder: Holder): string {
  return textOf(findEntityPolicy(holder, CARD_POLICY), 'PriceCardName');
}

export function newSnapshot(BeginDate: string, Tags: string[] = [], Tiers: Tier[] = []): Snapshot {
  return { ...newComponent(SNAPSHOT_COMPONENT), BeginDate, Tags, Tiers };
}

export function newTier(Currency: string, Quantity: Decimal, Price: Decimal): Tier {
  return { Id: newComponent('PriceTier').Id, Currency, Quantity, Price };
}

export const beginOf = (snapshot: Snapshot): number => Date.parse(snapshot.BeginDate);
export const isApproved = (snapshot: Holder): boolean => approvalStateOf(snapshot) === 'Approved';
export const isWaiting = (snapshot: Holder): boolean => approvalStateOf(snapshot) === 'ReadyForApproval';
export const tierPrice = (tier: Tier): Money => ({ CurrencyCode: tier.Currency, Amount: tier.Price });
export const tagKey = (tag: string): string => tag.toLowerCase();

/** As a stock engine writes it: `1.0`, `2.25`. Equal quantities have equal keys. */
export const quantityKey = (quantity: Decimal): string => withPlaces(quantity, 1);

/** The latest begin date first. */
export function snapshotsOf(card: Entity): Snapshot[] {
  const snapshots = (card.Components ?? []).filter((part): part is Snapshot => part.Type === SNAPSHOT_COMPONENT);
  return snapshots.sort((left, right) => beginOf(right) - beginOf(left));
}

export function visibleSnapshots(ctx: Context, card: Entity): Snapshot[] {
  return snapshotsOf(card).filter((snapshot) => ctx.audience === 'latest' || isApproved(snapshot));
}

/** The approved snapshot that began last, at or before a moment. */
export function approvedAt(card: Entity, time: number): Snapshot | undefined {
  return snapshotsOf(card).find((snapshot) => isApproved(snapshot) && beginOf(snapshot) <= time);
}

export function currenciesOf({ Tiers }: Snapshot): string[] {
  return [...new Set(Tiers.map((tier) => tier.Currency))];
}

/** The smallest quantity first. */
export function tiersIn({ Tiers }: Snapshot, currency: string): Tier[] {
  return Tiers.filter((tier) => tier.Currency === currency).sort((a, b) => compareDecimals(a.Quantity, b.Quantity));
}

export function tierFor(snapshot: Snapshot, currency: string, quantity: Decimal | number): Tier | undefined {
  return tiersIn(snapshot, currency).findLast((tier) => compareDecimals(tier.Quantity, quantity) <= 0);
}

/** Each once, in its first spelling. */
export function distinctTags(tags: string[]): string[] {
  return tags.filter((tag, index) => tags.findIndex((other) => tagKey(other) === tagKey(tag)) === index);
}
