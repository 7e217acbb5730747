import Big from 'big.js';
import {
  cell,
  compareDecimals,
  type Context,
  defineApproval,
  diffView,
  type EntityView,
  makeView,
  money,
  notice,
  textCell,
} from '../../core/index.ts';
import { quantityField, snapshotFields } from './fields.ts';
import {
  approvedAt,
  beginOf,
  CARD,
  currenciesOf,
  MANAGERS,
  PANELS,
  PRICERS,
  quantityKey,
  SNAPSHOT,
  type Snapshot,
  type Tier,
  tierFor,
  tierPrice,
  tiersIn,
} from './model.ts';
import { snapshotIn } from './snapshots.ts';

function changeText(ctx: Context, before: Tier | undefined, after: Tier | undefined): string {
  if (!before || !after) return ctx.t(after ? 'pricing.review.New' : 'pricing.review.Dropped');
  if (compareDecimals(before.Price, after.Price) === 0) return ctx.t('pricing.review.Same');
  if (compareDecimals(before.Price, 0) === 0) return '';
  const share = new Big(after.Price).div(before.Price).minus(1).toNumber();
  const format = { style: 'percent', signDisplay: 'always', maximumFractionDigits: 1 } as const;
  return new Intl.NumberFormat(ctx.locale, format).format(share);
}

/** What a unit costs before and after, at every quantity where either snapshot has a tier. */
function comparisonRows(ctx: Context, previous: Snapshot | undefined, next: Snapshot): EntityView[] {
  const both = previous ? [next, previous] : [next];
  return [...new Set(both.flatMap(currenciesOf))].flatMap((currency) => {
    const quantities = both.flatMap((side) => tiersIn(side, currency).map((tier) => quantityKey(tier.Quantity)));
    return [...new Set(quantities)].sort(compareDecimals).map((quantity) => {
      const [before, after] = [previous, next].map((side) => side && tierFor(side, currency, quantity));
      const Properties = [
        textCell(ctx, 'Currency', currency),
        cell(ctx, 'Quantity', quantityField, quantity),
        cell(ctx, 'Before', money(), before && tierPrice(before)),
        cell(ctx, 'After', money({ label: 'pricing.fields.Price' }), after && tierPrice(after)),
        textCell(ctx, 'Change', changeText(ctx, before, after), { label: 'pricing.fields.Change' }),
      ].filter(({ Name }) => previous ?? !['Before', 'Change'].includes(Name));
      return makeView('PriceChange', { ItemId: `${currency}|${quantity}`, Properties });
    });
  });
}

function review(ctx: Context, previous: Snapshot | undefined, next: Snapshot): EntityView[] {
  const prices = makeView('PriceChanges', {
    DisplayName: previous
      ? ctx.t('pricing.review.Against', { date: ctx.formats.dayOf(new Date(beginOf(previous))) })
      : ctx.t('pricing.review.First'),
    UiHint: 'Table',
    ChildViews: comparisonRows(ctx, previous, next),
    Policies: beginOf(next) <= ctx.now.getTime() ? [notice(ctx.t('pricing.review.AlreadyBegun'), 'Warning')] : [],
  });
  const [before, after] = [previous?.Tags ?? [], next.Tags];
  const field = snapshotFields.IncludedTags;
  if (field.encode(before) === field.encode(after)) return [prices];
  const change = { key: 'Tags', label: 'pricing.fields.Tags', partId: '', field, before, after };
  return [prices, diffView(ctx, ctx.t('properties.Tags'), [change])];
}

export const snapshotApproval = defineApproval({
  page: SNAPSHOT,
  view: 'SetSnapshotApprovalStatus',
  actions: {
    request: 'RequestSnapshotApproval',
    approve: 'ApproveSnapshot',
    reject: 'RejectSnapshot',
    retract: 'RetractSnapshot',
  },
  authors: PRICERS,
  approvers: MANAGERS,
  offers: [{ panel: PANELS.snapshots, pages: [CARD], onRows: 'oneAtATime' }],
  unavailable(ctx, subject, move) {
    const snapshot = snapshotIn(subject);
    if (move === 'request' && snapshot.Tiers.length === 0) return { key: 'pricing.NeedsAPrice' };
    return move === 'retract' && beginOf(snapshot) <= ctx.now.getTime() ? { key: 'pricing.HasBegun' } : undefined;
  },
  review(ctx, subject) {
    const snapshot = snapshotIn(subject);
    return review(ctx, approvedAt(subject.entity, beginOf(snapshot) - 1), snapshot);
  },
});
