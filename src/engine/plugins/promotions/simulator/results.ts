import Big from 'big.js';
import { type Context, displayNameOf, type Entity, type Money, type Subject } from '../../../core/index.ts';
import type { Calculation } from '../calculation/types.ts';
import { type CartRun, runCart } from '../carts/run.ts';
import { requestOf } from './saved-cart.ts';

/** What a cart came to when it was saved. */
export interface SavedResult {
  date: string;
  /** The cart as it was then, to tell its own changes from those of promotions and prices. */
  request: string;
  total: Money;
  /** With the name, since the promotion may be deleted. */
  savings: { promotionId: string; name: string; saving: Money }[];
}

export interface Difference {
  promotionId: string;
  before?: Money;
  after?: Money;
}

const runs = new WeakMap<Subject, Promise<CartRun>>();

/** All panels of a page share one calculation. */
export function runOf(ctx: Context, subject: Subject): Promise<CartRun> {
  const run = runs.get(subject) ?? runCart(ctx, requestOf(subject.entity));
  runs.set(subject, run);
  return run;
}

export const savedResultOf = (cart: Entity): SavedResult | undefined => cart.SavedResult as SavedResult | undefined;

export function savingsIn({ verdicts }: Calculation, CurrencyCode: string): Map<string, Money> {
  return new Map(
    verdicts.flatMap(({ promotionId, saving }) => (saving ? [[promotionId, { CurrencyCode, Amount: saving }]] : [])),
  );
}

export function resultToSave(ctx: Context, cart: Entity, run: CartRun): SavedResult {
  const { currency } = run.cart;
  return {
    date: ctx.now.toISOString(),
    request: JSON.stringify(requestOf(cart)),
    total: { CurrencyCode: currency, Amount: run.result.totals.grandTotal },
    savings: [...savingsIn(run.result, currency)].map(([promotionId, saving]) => {
      const promotion = run.promotions.get(promotionId);
      return { promotionId, name: promotion ? displayNameOf(ctx, promotion) : promotionId, saving };
    }),
  };
}

export function sameMoney(first?: Money, second?: Money): boolean {
  return !!first && first.CurrencyCode === second?.CurrencyCode && new Big(first.Amount).eq(second.Amount);
}

/** The discounts that changed, vanished or are new. */
export function differences(before: Map<string, Money>, after: Map<string, Money>): Difference[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((promotionId) => ({ promotionId, before: before.get(promotionId), after: after.get(promotionId) }))
    .filter((difference) => !sameMoney(difference.before, difference.after));
}
