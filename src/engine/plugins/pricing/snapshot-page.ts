import {
  addBlock,
  approvalStateOf,
  cell,
  compareDecimals,
  type Context,
  definePanel,
  displayNameOf,
  type Entity,
  entityFields,
  type EntityView,
  type FieldOptions,
  findPolicy,
  getView,
  listActions,
  makeView,
  refuse,
  SUMMARY_VIEW,
  textCell,
} from '../../core/index.ts';
import { priceField, snapshotFields } from './fields.ts';
import { currenciesOf, isApproved, PANELS, quantityKey, SNAPSHOT, type Snapshot, tiersIn } from './model.ts';
import { onDraft, snapshotIn } from './snapshots.ts';

function detailCells(ctx: Context, snapshot: Snapshot, options: FieldOptions = {}): EntityView['Properties'] {
  return [
    cell(ctx, 'BeginDate', { ...snapshotFields.BeginDate, ...options }, snapshot.BeginDate),
    cell(ctx, 'IncludedTags', { ...snapshotFields.IncludedTags, ...options }, snapshot.Tags),
  ];
}

/** Every row has every quantity of the snapshot, so that the columns are in order. */
function priceRows(ctx: Context, card: Entity, snapshot: Snapshot): EntityView[] {
  const quantities = [...new Set(snapshot.Tiers.map((tier) => quantityKey(tier.Quantity)))].sort(compareDecimals);
  return currenciesOf(snapshot).map((currency) => {
    const prices = new Map(tiersIn(snapshot, currency).map((tier) => [quantityKey(tier.Quantity), tier.Price]));
    const cells = quantities.map((quantity) => ({
      ...cell(ctx, quantity, priceField({ currency }), prices.get(quantity)),
      DisplayName: ctx.t('pricing.FromQuantity', { quantity: ctx.formats.number(quantity) }),
    }));
    return makeView('PriceRow', {
      ...entityFields(card),
      ItemId: `${snapshot.Id}|${currency}`,
      Properties: [textCell(ctx, 'Currency', currency), ...cells],
    });
  });
}

export const snapshotPage = [
  addBlock(
    getView,
    {
      name: 'Pricing.HideUnapproved',
      when: (ctx, { subject }) => subject.page === SNAPSHOT && ctx.audience === 'live',
      run(ctx, { subject: { entity, holder } }) {
        if (!isApproved(holder))
          throw refuse('notFound', 'messages.PartNotFound', { id: holder.Id, name: displayNameOf(ctx, entity) });
      },
    },
    { before: 'Core.Heading' },
  ),
  // Scripts read these from the page itself.
  addBlock(getView, {
    name: 'Pricing.SnapshotProperties',
    when: (_, { subject }) => subject.page === SNAPSHOT,
    run(ctx, { subject, view }) {
      const status = textCell(ctx, 'Status', approvalStateOf(subject.holder), { hidden: true });
      view.Properties.push(...detailCells(ctx, snapshotIn(subject), { hidden: true }), status);
    },
  }),
  // The core leaves row actions open until a row is chosen, but here the state closes them on every row.
  addBlock(listActions, {
    name: 'Pricing.CloseRowActions',
    when: (_, { subject, panel }) => subject.page === SNAPSHOT && panel !== SUMMARY_VIEW,
    run(ctx, { subject, actions }) {
      const obstacle = onDraft.unavailable(ctx, subject);
      if (!obstacle) return;
      for (const action of actions) {
        const presentation = findPolicy(action, 'ActionPolicy');
        action.IsEnabled = false;
        if (presentation) presentation.DisabledReason ??= ctx.t(obstacle.key, obstacle.values);
      }
    },
  }),
  definePanel({
    name: 'Details',
    pages: [SNAPSHOT],
    rank: 100,
    content: (ctx, subject) => ({ Properties: detailCells(ctx, snapshotIn(subject)) }),
  }),
  definePanel({
    name: PANELS.prices,
    pages: [SNAPSHOT],
    rank: 200,
    content: (ctx, subject) => ({ UiHint: 'Table', ChildViews: priceRows(ctx, subject.entity, snapshotIn(subject)) }),
  }),
];
