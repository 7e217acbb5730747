import type { Rules } from '../rules/rule.ts';
import { token } from '../wording/wording.ts';
import { totalsOf } from './account.ts';
import { Basket, type Line } from './basket.ts';
import { because, whyNotKept } from './eligibility.ts';
import { GiftDesk } from './gifts.ts';
import { compareIds, exclusiveWinner, inTurn } from './order.ts';
import { applyLevel } from './stacking.ts';
import {
  type Adjustment,
  type CalculatedLine,
  type Calculation,
  type Cart,
  OUTCOMES,
  type Promotion,
  type Verdict,
} from './types.ts';

export function levelOf({ benefits }: Pick<Promotion, 'benefits'>, rules: Rules): 'line' | 'cart' | undefined {
  return rules.benefits.get(benefits[0]?.Name ?? '')?.level;
}

function finish({ source, adjustments, gross, remaining, places, lots }: Line): CalculatedLine {
  const untouched = lots.reduce((count, lot) => count + (lot.isDiscounted ? 0 : lot.count), 0);
  return {
    ...source,
    adjustments,
    totals: totalsOf(gross, remaining, places),
    unadjustedQuantity: adjustments.length > 0 ? untouched : source.quantity,
  };
}

function cartAdjustments({ cart, whole, fulfillment, places }: Basket): Adjustment[] {
  const amount = fulfillment.gross.toFixed(places);
  const fee: Adjustment = { type: 'Fulfillment', amount, promotionId: '', awardingBlock: '' };
  return [...whole.adjustments, ...(cart.fulfillmentFee === undefined ? [] : [fee]), ...fulfillment.adjustments];
}

/** The whole evaluation. It reads nothing but its arguments, and changes none of them. */
export function calculate(cart: Cart, promotions: readonly Promotion[], rules: Rules): Calculation {
  const basket = new Basket(cart);
  const run = { basket, rules, gifts: new GiftDesk(basket) };

  const kept: Promotion[] = [];
  const refused: Verdict[] = [];
  for (const promotion of promotions) {
    const refusal = whyNotKept(promotion, basket, rules);
    if (refusal) refused.push({ promotionId: promotion.id, ...refusal });
    else kept.push(promotion);
  }

  const winner = exclusiveWinner(kept, cart.couponPromotions);
  if (winner) {
    const lost = because('Excluded', 'Excluded', { promotion: token('promotion', winner.id) });
    for (const { id } of kept) if (id !== winner.id) refused.push({ promotionId: id, ...lost });
  }

  const applying = winner ? [winner] : kept.sort(inTurn(cart.couponPromotions));
  const taken = (['line', 'cart'] as const).flatMap((level) =>
    applyLevel(
      applying.filter((promotion) => levelOf(promotion, rules) === level),
      run,
    ),
  );

  const verdicts = [...taken, ...refused.sort((first, second) => compareIds(first.promotionId, second.promotionId))];
  const { whole, fulfillment, places } = basket;
  return {
    lines: [...basket.lines.map(finish), ...run.gifts.lines],
    adjustments: cartAdjustments(basket),
    totals: totalsOf(whole.gross, whole.remaining.plus(fulfillment.remaining), places),
    verdicts: OUTCOMES.flatMap((outcome) => verdicts.filter((verdict) => verdict.outcome === outcome)),
    giftOffers: run.gifts.offers,
    removedGifts: run.gifts.unearned,
  };
}
