import type { Promotion } from './types.ts';

type Comparison = (first: Promotion, second: Promotion) => number;

export const compareIds = (first: string, second: string): number => (first < second ? -1 : Number(first > second));

/** By priority, then automatic ones from the oldest, then coupons as added. The id makes the order total. */
export function inTurn(couponPromotions: string[]): Comparison {
  const position = ({ needsCoupon, id }: Promotion): number => (needsCoupon ? couponPromotions.indexOf(id) + 1 : 0);
  return (first, second) =>
    first.priority - second.priority ||
    position(first) - position(second) ||
    first.validFrom - second.validFrom ||
    first.created - second.created ||
    compareIds(first.id, second.id);
}

/** The one that applies alone, if any is exclusive. An automatic one beats a coupon of any priority. */
export function exclusiveWinner(promotions: Promotion[], couponPromotions: string[]): Promotion | undefined {
  const exclusives = promotions.filter((promotion) => promotion.isExclusive).sort(inTurn(couponPromotions));
  return exclusives.find((promotion) => !promotion.needsCoupon) ?? exclusives[0];
}
