import Big from 'big.js';
import { totalsOf, ZERO } from './account.ts';
import type { Basket } from './basket.ts';
import { covers, parseItemId } from './item-ids.ts';
import type { CalculatedLine, CartLine, GiftOffer, Promotion } from './types.ts';

export interface GiftGrant {
  isAutomatic: boolean;
  /** The most units, of all the promotion's gifts together. */
  quantity: number;
}

/** Holds the gifts that were set aside, and puts back those that a promotion gives. */
export class GiftDesk {
  readonly lines: CalculatedLine[] = [];
  readonly offers: GiftOffer[] = [];
  private readonly setAside: CartLine[];

  constructor(private readonly basket: Basket) {
    this.setAside = basket.cart.lines.filter((line) => line.isGift).map((line) => ({ ...line }));
  }

  get unearned(): CartLine[] {
    return this.setAside.filter((line) => line.quantity > 0);
  }

  /** Gives what the shopper picked, then adds or offers the rest. Undefined when it has no gift to give. */
  grant({ id: promotionId, gifts }: Promotion, awardingBlock: string, grant: GiftGrant): Big | undefined {
    const available = gifts.flatMap((itemId) => this.basket.cart.gifts.get(itemId) ?? []);
    if (available.length === 0) return undefined;
    const given: CartLine[] = [];
    let left = grant.quantity;
    const give = (line: CartLine): void => {
      if (line.quantity > 0) given.push(line);
      left -= line.quantity;
    };

    for (const picked of this.setAside) {
      if (!available.some((gift) => covers(parseItemId(gift.id), picked.product))) continue;
      const quantity = Math.min(left, picked.quantity);
      give({ ...picked, quantity });
      picked.quantity -= quantity;
    }
    for (const product of grant.isAutomatic ? available : []) {
      if (given.some((line) => covers(product, line.product))) continue;
      give({ id: `${promotionId}|${product.id}`, product, quantity: Math.min(left, 1), isGift: true });
    }
    if (left > 0 && !grant.isAutomatic)
      this.offers.push({ promotionId, itemIds: available.map((gift) => gift.id), quantity: left });
    return given.reduce((worth, line) => worth.plus(this.putBack(line, promotionId, awardingBlock)), ZERO);
  }

  private putBack(line: CartLine, promotionId: string, awardingBlock: string): Big {
    const { places } = this.basket;
    const worth = new Big(line.product.unitPrice).times(line.quantity).round(places);
    const amount = ZERO.minus(worth).toFixed(places);
    this.lines.push({
      ...line,
      adjustments: [{ type: 'FreeGift', amount, promotionId, awardingBlock }],
      totals: totalsOf(worth, ZERO, places),
      unadjustedQuantity: 0,
    });
    return worth;
  }
}
