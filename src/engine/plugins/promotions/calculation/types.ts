import type { Component, Decimal, Entity } from '../../../core/index.ts';
import type { PriceReason, Stock } from '../../catalog/index.ts';
import type { StoredRule } from '../model.ts';
import type { Wording } from '../wording/wording.ts';
import type { ItemRef } from './item-ids.ts';

/** An item or a variant, with all that a rule can ask about it. */
export interface Product extends ItemRef {
  id: string;
  name: string;
  unitPrice: Decimal;
  priceReasons: PriceReason[];
  brand: string;
  manufacturer: string;
  template: string;
  /** In lower case. */
  tags: string[];
  /** The ids of the categories that it sits in directly. */
  categories: string[];
  /** Undefined when nothing tracks it, so that it never runs out. */
  stock?: Stock[];
  /** As stored, for rules that read a plugin's own fields. */
  item?: Entity;
  variant?: Component;
}

export interface CartLine {
  id: string;
  product: Product;
  quantity: number;
  /** The shopper picked it as a free gift. */
  isGift: boolean;
}

export interface Shopper {
  isRegistered: boolean;
  customerId: string;
  language: string;
  ordersCount: number;
  ordersTotal: Decimal;
  purchasedItems: string[];
  purchasedTags: string[];
}

export interface Stacking {
  isCombined: boolean;
  amountsFirst: boolean;
}

/** A cart in which everything has been looked up. */
export interface Cart {
  currency: string;
  /** Milliseconds since 1970, like every instant here. */
  date: number;
  /** The date's day of the month and its month, both from 1. */
  day: number;
  month: number;
  withDrafts: boolean;
  lines: CartLine[];
  /** The promotions that its valid coupons belong to, in the order added. */
  couponPromotions: string[];
  /** Undefined until a fulfillment is chosen. */
  fulfillmentFee?: Decimal;
  shopper: Shopper;
  shop: { name: string; currencies: readonly string[]; languages: readonly string[] };
  /** The books of the cart's catalogs, by id. */
  books: ReadonlyMap<string, Stacking>;
  /** The stock of the items that qualifications name. An item that is not tracked has no entry. */
  stock: ReadonlyMap<string, Stock[]>;
  /** The promotions' gifts that can be given now, by item id. */
  gifts: ReadonlyMap<string, Product>;
}

export interface Promotion {
  id: string;
  bookId: string;
  isApproved: boolean;
  validFrom: number;
  /** Exclusive. Infinity when it has no end, and `disabledAt` likewise. */
  validTo: number;
  disabledAt: number;
  created: number;
  priority: number;
  isExclusive: boolean;
  needsCoupon: boolean;
  included: string[];
  excluded: string[];
  gifts: string[];
  qualifications: StoredRule[];
  benefits: StoredRule[];
}

export interface Adjustment {
  type: 'Discount' | 'FreeGift' | 'Fulfillment';
  amount: Decimal;
  /** Both are empty for the fulfillment fee. */
  promotionId: string;
  awardingBlock: string;
}

export interface Totals {
  subTotal: Decimal;
  adjustmentsTotal: Decimal;
  grandTotal: Decimal;
}

export interface CalculatedLine extends CartLine {
  adjustments: Adjustment[];
  totals: Totals;
  /** The units that no promotion has discounted. */
  unadjustedQuantity: number;
}

/** From the best to the furthest from applying. */
export const OUTCOMES = [
  'Applied',
  'NothingToAward',
  'Excluded',
  'NotQualified',
  'NeedsCoupon',
  'ItemsDoNotMatch',
  'NotApproved',
  'NotStarted',
  'Ended',
  'Disabled',
  'OtherCatalog',
] as const;

export interface Verdict {
  promotionId: string;
  outcome: (typeof OUTCOMES)[number];
  reason: Wording;
  /** What it saves the shopper, gifts included. Only on one that applied. */
  saving?: Decimal;
}

/** Gifts that the shopper has earned and can still pick. */
export interface GiftOffer {
  promotionId: string;
  itemIds: string[];
  quantity: number;
}

export interface Calculation {
  lines: CalculatedLine[];
  adjustments: Adjustment[];
  /** The subtotal is net of line discounts. */
  totals: Totals;
  /** One for each promotion: by outcome, those that applied in the order in which they did. */
  verdicts: Verdict[];
  giftOffers: GiftOffer[];
  /** Picked gifts that no promotion gives, with the quantity that was taken out. */
  removedGifts: CartLine[];
}
