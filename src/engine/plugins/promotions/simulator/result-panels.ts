import Big from 'big.js';
import {
  cell,
  type Context,
  definePanel,
  defineTable,
  type Entity,
  makeView,
  money,
  pageOf,
  type Status,
  statusCell,
  textCell,
  type Tone,
  type ViewProperty,
} from '../../../core/index.ts';
import { isApproved } from '../authoring/status.ts';
import { sum } from '../calculation/account.ts';
import type { Adjustment, Verdict } from '../calculation/types.ts';
import { labelOf, SAVED_CART } from '../model.ts';
import { cells, nameCell, proseCell, wordsCell } from '../views.ts';
import { Speaker } from '../wording/speaker.ts';
import { runOf } from './results.ts';
import { linesOf } from './saved-cart.ts';

const TONES: Partial<Record<Verdict['outcome'], Tone>> = {
  Applied: 'positive',
  NothingToAward: 'warning',
  NotQualified: 'warning',
  Excluded: 'critical',
};

const outcomeStatus = (ctx: Context, outcome: Verdict['outcome']): Status => ({
  Text: ctx.t(`promotions.outcomes.${outcome}`),
  Tone: TONES[outcome] ?? 'neutral',
});

export function promotionCell(ctx: Context, promotion: Entity | undefined, fallback = ''): ViewProperty {
  const named = promotion
    ? nameCell(ctx, promotion)
    : textCell(ctx, 'DisplayName', fallback, { label: 'columns.Name' });
  return { ...named, DisplayName: ctx.t('types.Promotion') };
}

export const totalsPanel = definePanel({
  name: 'CartTotals',
  pages: [SAVED_CART],
  rank: 50,
  region: 'aside',
  async content(ctx, subject) {
    const { result, cart } = await runOf(ctx, subject);
    const totalOf = (adjustments: Adjustment[], type: Adjustment['type']): string =>
      sum(adjustments.filter((entry) => entry.type === type).map((entry) => new Big(entry.amount))).toFixed();
    const amounts = {
      SubTotal: result.totals.subTotal,
      ...(cart.fulfillmentFee !== undefined && { FulfillmentFee: totalOf(result.adjustments, 'Fulfillment') }),
      CartDiscounts: totalOf(result.adjustments, 'Discount'),
      GrandTotal: result.totals.grandTotal,
      Savings: sum(result.verdicts.map(({ saving }) => new Big(saving ?? 0))).toFixed(),
    };
    return {
      Properties: Object.entries(amounts).map(([name, Amount]) =>
        cell(ctx, name, money(labelOf(name)), { CurrencyCode: cart.currency, Amount }),
      ),
    };
  },
});

export const adjustmentTable = defineTable({
  name: 'CartAdjustments',
  pages: [SAVED_CART],
  rank: 300,
  paginate: 'PaginateCartAdjustments',
  async load(ctx, subject, range) {
    const { result } = await runOf(ctx, subject);
    const onCart = result.adjustments.filter(({ type }) => type !== 'Fulfillment');
    const entries = [
      ...result.lines.flatMap((line) => line.adjustments.map((adjustment) => ({ adjustment, on: line.product.name }))),
      ...onCart.map((adjustment) => ({ adjustment, on: ctx.t('promotions.texts.WholeCart') })),
    ];
    return entries.length > 0 ? pageOf(entries, range) : undefined;
  },
  async row(ctx, { adjustment, on }, subject) {
    const { promotions, cart } = await runOf(ctx, subject);
    return makeView('Adjustment', {
      Properties: [
        promotionCell(ctx, promotions.get(adjustment.promotionId)),
        wordsCell(ctx, 'AppliedTo', on),
        ...cells(
          ctx,
          { Adjustment: money() },
          { Adjustment: { CurrencyCode: cart.currency, Amount: adjustment.amount } },
        ),
      ],
    });
  },
});

export const verdictTable = defineTable({
  name: 'CartPromotions',
  pages: [SAVED_CART],
  rank: 400,
  paginate: 'PaginateCartPromotions',
  load: async (ctx, subject, range) =>
    pageOf(linesOf(subject.entity).length > 0 ? (await runOf(ctx, subject)).result.verdicts : [], range),
  async row(ctx, { promotionId, outcome, reason }, subject) {
    const promotion = (await runOf(ctx, subject)).promotions.get(promotionId);
    const isTrial = outcome === 'Applied' && promotion && !isApproved(promotion);
    const why = [await new Speaker(ctx).say(reason), ...(isTrial ? [ctx.t('promotions.texts.OnlyAsDraft')] : [])];
    return makeView('Verdict', {
      ItemId: promotionId,
      Properties: [
        promotionCell(ctx, promotion),
        statusCell(ctx, outcomeStatus(ctx, outcome)),
        proseCell(ctx, 'Reason', why.join(' ')),
        textCell(ctx, 'Outcome', outcome, { hidden: true }),
      ],
    });
  },
});
