import { LosslessNumber } from 'lossless-json';
import { type Context, currencyPlaces, displayNameOf, localizedText, withPlaces } from '../../../core/index.ts';
import type { Adjustment, CalculatedLine, Totals, Verdict } from '../calculation/types.ts';
import { Speaker } from '../wording/speaker.ts';
import type { CartRun } from './run.ts';

const message = (Code: string, Text: string): object => ({ Code, Text });

function appliedMessages(adjustments: Adjustment[]): object[] {
  const ids = new Set(adjustments.map((adjustment) => adjustment.promotionId).filter(Boolean));
  return [...ids].map((id) => message('Promotions', `PromotionApplied: ${id}`));
}

/** A calculated cart in the names of a stock engine's. Amounts are JSON numbers with their exact digits. */
export async function answerOf(ctx: Context, run: CartRun, explain: boolean): Promise<object> {
  const { cart, result, promotions } = run;
  const speaker = new Speaker(ctx);
  const money = (amount: string): object => ({ CurrencyCode: cart.currency, Amount: new LosslessNumber(amount) });

  const totals = ({ subTotal, adjustmentsTotal, grandTotal }: Totals): object => ({
    ...{ SubTotal: money(subTotal), AdjustmentsTotal: money(adjustmentsTotal) },
    ...{ GrandTotal: money(grandTotal), PaymentsTotal: money('0') },
  });

  const adjustment = ({ type, amount, promotionId, awardingBlock }: Adjustment): object => {
    const promotion = promotions.get(promotionId);
    return {
      Name: promotion ? localizedText(ctx, promotion, 'DisplayText') : type,
      DisplayName: promotion
        ? localizedText(ctx, promotion, 'DisplayCartText')
        : ctx.t('promotions.fields.FulfillmentFee'),
      ...{ AdjustmentType: type, Adjustment: money(amount), AwardingBlock: awardingBlock, PromotionId: promotionId },
    };
  };

  const line = ({ id, product, ...calculated }: CalculatedLine): object => ({
    ...{ Id: id, ItemId: product.id, DisplayName: product.name, Quantity: calculated.quantity },
    ...{ IsGift: calculated.isGift, UnadjustedQuantity: calculated.unadjustedQuantity },
    SellPrice: money(withPlaces(product.unitPrice, currencyPlaces(cart.currency))),
    Adjustments: calculated.adjustments.map(adjustment),
    Totals: totals(calculated.totals),
    Messages: [
      ...product.priceReasons.map(({ audit }) => message('Pricing', audit)),
      ...appliedMessages(calculated.adjustments),
    ],
  });

  const verdicts: object[] = [];
  for (const { promotionId, outcome, reason, saving } of explain ? result.verdicts : []) {
    const promotion = promotions.get(promotionId);
    verdicts.push({
      ...{ PromotionId: promotionId, DisplayName: promotion && displayNameOf(ctx, promotion), Outcome: outcome },
      ...{ Reason: await speaker.say(reason), Saving: saving && money(saving) },
    });
  }

  const isExcluded = (verdict: Verdict): boolean => verdict.outcome === 'Excluded';
  return {
    ...{ Currency: cart.currency, EffectiveDate: new Date(cart.date).toISOString(), WithDrafts: cart.withDrafts },
    Lines: result.lines.map(line),
    Adjustments: result.adjustments.map(adjustment),
    Totals: totals(result.totals),
    Messages: [
      ...appliedMessages(result.adjustments),
      ...result.verdicts
        .filter(isExcluded)
        .map((lost) => message('Promotions', `PromotionExcluded: ${lost.promotionId}`)),
    ],
    Coupons: run.coupons.map(({ code, status, promotionId }) => ({
      Code: code,
      Status: status,
      PromotionId: promotionId,
    })),
    GiftOffers: result.giftOffers.map((offer) => ({
      ...{ PromotionId: offer.promotionId, ItemIds: offer.itemIds, Quantity: offer.quantity },
    })),
    RemovedGifts: result.removedGifts.map((gift) => ({
      Id: gift.id,
      ItemId: gift.product.id,
      Quantity: gift.quantity,
    })),
    Promotions: explain ? verdicts : undefined,
  };
}
