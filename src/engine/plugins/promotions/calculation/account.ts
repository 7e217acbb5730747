import Big from 'big.js';
import type { Adjustment, Totals } from './types.ts';

export const ZERO = new Big(0);
export const sum = (amounts: Big[]): Big => amounts.reduce((total, amount) => total.plus(amount), ZERO);
export const least = (first: Big, second: Big): Big => (first.lt(second) ? first : second);

/** Shares of a line come from divisions, whose last digits must not tip a half. */
const TRUSTED_PLACES = 12;

/** Units of a line that have been treated alike. */
export interface Lot {
  count: number;
  /** What is left of them together, not rounded. */
  value: Big;
  wasCondition: boolean;
  isDiscounted: boolean;
  /** A mark for each award that chose these units. */
  awards: symbol[];
}

/** Something that discounts are taken from: a line, the cart's subtotal, or its fulfillment fee. */
export class Account {
  readonly gross: Big;
  readonly lots: Lot[];
  readonly adjustments: Adjustment[] = [];
  /** The running subtotal: the gross amount with all adjustments. */
  remaining: Big;

  constructor(
    gross: Big,
    readonly places: number,
    count = 1,
  ) {
    this.gross = this.remaining = gross.round(places);
    this.lots = [{ count, value: this.gross, wasCondition: false, isDiscounted: false, awards: [] }];
  }

  /** Gives `count` of a lot's units a lot of their own. */
  split(lot: Lot, count: number): Lot {
    if (count === lot.count) return lot;
    const part = { ...lot, count, value: lot.value.times(count).div(lot.count), awards: [...lot.awards] };
    lot.count -= count;
    lot.value = lot.value.minus(part.value);
    this.lots.push(part);
    return part;
  }

  /**
   * Books what was taken from the lots since the last time, and gives that amount. It rounds the sum of all discounts
   * rather than each one, so rounding errors never add up.
   */
  book(promotionId: string, awardingBlock: string): Big {
    const due = this.remaining.minus(this.exact()).round(TRUSTED_PLACES).round(this.places);
    if (due.lte(ZERO)) return ZERO;
    this.remaining = this.remaining.minus(due);
    this.adjustments.push({ type: 'Discount', amount: `-${due.toFixed(this.places)}`, promotionId, awardingBlock });
    return due;
  }

  /** Drops the fractions of a cent, so that the next discount starts from the rounded subtotal. */
  dropFractions(): void {
    const exact = this.exact();
    if (exact.eq(this.remaining)) return;
    for (const lot of this.lots)
      lot.value = this.lots.length === 1 ? this.remaining : lot.value.times(this.remaining).div(exact);
  }

  private exact(): Big {
    const [only] = this.lots;
    return only && this.lots.length === 1 ? only.value : sum(this.lots.map((lot) => lot.value));
  }
}

export function totalsOf(subTotal: Big, grandTotal: Big, places: number): Totals {
  return {
    subTotal: subTotal.toFixed(places),
    adjustmentsTotal: grandTotal.minus(subTotal).toFixed(places),
    grandTotal: grandTotal.toFixed(places),
  };
}
