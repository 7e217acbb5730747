import {
  type ApprovalState,
  approvalStateOf,
  approvalStatus,
  cell,
  type Context,
  defineTable,
  type Entity,
  entityFields,
  type EntityView,
  instant,
  makePolicy,
  makeView,
  pageOf,
  statusCell,
} from '../../core/index.ts';
import { cardsAwaitingApproval, cardsOfBook } from './card-index.ts';
import { beginOf, BOOK, CARD, DASHBOARD, PANELS, SNAPSHOT, type Snapshot, visibleSnapshots } from './model.ts';
import { bookRow, cardRow, priceCell, snapshotLinkCell, tagsCell, waitingRow } from './rows.ts';

const ROW_ACTIONS: Record<ApprovalState, string[]> = {
  Draft: ['EditPriceSnapshot', 'RemovePriceSnapshot', 'RequestSnapshotApproval'],
  ReadyForApproval: ['ApproveSnapshot', 'RejectSnapshot'],
  Approved: ['RetractSnapshot'],
};

function snapshotRow(ctx: Context, card: Entity, snapshot: Snapshot): EntityView {
  const state = approvalStateOf(snapshot);
  const isFinal = state === 'Approved' && beginOf(snapshot) <= ctx.now.getTime();
  const HiddenActions = Object.entries(ROW_ACTIONS).flatMap(([name, actions]) =>
    name === state && !isFinal ? [] : actions,
  );
  return makeView(SNAPSHOT, {
    ...entityFields(card),
    ItemId: snapshot.Id,
    Properties: [
      snapshotLinkCell(ctx, card, snapshot),
      cell(ctx, 'BeginDate', instant({ hidden: true }), snapshot.BeginDate),
      priceCell(ctx, snapshot, 'pricing.fields.Price'),
      tagsCell(ctx, [snapshot]),
      statusCell(ctx, approvalStatus(ctx, snapshot)),
    ],
    Policies: [makePolicy('RowPolicy', { HiddenActions })],
  });
}

export const tables = [
  defineTable({
    name: PANELS.books,
    pages: [DASHBOARD],
    rank: 200,
    paginate: 'PaginatePriceBooks',
    load: (ctx, _, range) => ctx.store.entities.ofType(BOOK, ctx.audience, range),
    row: bookRow,
  }),
  defineTable({
    name: 'PricesAwaitingApproval',
    pages: [DASHBOARD],
    rank: 300,
    paginate: 'PaginatePricesAwaitingApproval',
    load: (ctx, _, range) => (ctx.audience === 'latest' ? cardsAwaitingApproval(ctx, range) : undefined),
    row: waitingRow,
  }),
  defineTable({
    name: PANELS.cards,
    pages: [BOOK],
    rank: 200,
    paginate: 'PaginatePriceCards',
    load: (ctx, { entity }, range) => cardsOfBook(ctx, entity, range),
    row: cardRow,
  }),
  defineTable({
    name: PANELS.snapshots,
    pages: [CARD],
    rank: 200,
    paginate: 'PaginatePriceSnapshots',
    load: (ctx, { entity }, range) => pageOf(visibleSnapshots(ctx, entity), range),
    row: (ctx, snapshot, { entity }) => snapshotRow(ctx, entity, snapshot),
  }),
];
