import {
  cell,
  type Context,
  displayNameOf,
  type Entity,
  entityLinkCell,
  entityRow,
  type EntityView,
  localizedText,
  makePolicy,
  money,
  pagePath,
  statusCell,
  tags,
  textCell,
  type ViewProperty,
} from '../../core/index.ts';
import { bookOf, cardStatus } from './entity-types.ts';
import {
  approvedAt,
  beginOf,
  CARD,
  distinctTags,
  isWaiting,
  SNAPSHOT,
  type Snapshot,
  snapshotsOf,
  tierFor,
  tierPrice,
  visibleSnapshots,
} from './model.ts';

export const snapshotPath = (card: Entity, { Id: itemId }: Snapshot): string =>
  pagePath({ viewName: SNAPSHOT, entityId: card.Id, entityVersion: card.EntityVersion, itemId });

function nameCell(ctx: Context, entity: Entity): ViewProperty {
  return entityLinkCell(ctx, 'DisplayName', displayNameOf(ctx, entity), entity.Id, { label: 'columns.Name' });
}

export function tagsCell(ctx: Context, snapshots: Snapshot[]): ViewProperty {
  return cell(ctx, 'Tags', tags(), distinctTags(snapshots.flatMap(({ Tags }) => Tags)));
}

/** What one unit costs in the request's currency, else the first price there is. */
export function priceCell(ctx: Context, snapshot: Snapshot | undefined, label: string): ViewProperty {
  const tier = snapshot && (tierFor(snapshot, ctx.currency, 1) ?? snapshot.Tiers[0]);
  return cell(ctx, 'Price', money({ label }), tier && tierPrice(tier));
}

export function snapshotLinkCell(ctx: Context, card: Entity, snapshot: Snapshot): ViewProperty {
  return textCell(ctx, 'Begins', ctx.formats.instant(new Date(beginOf(snapshot))), {
    label: 'pricing.fields.BeginDate',
    uiType: 'ItemLink',
    policies: [makePolicy('LinkPolicy', { Href: snapshotPath(card, snapshot) })],
  });
}

async function bookCell(ctx: Context, entity: Entity): Promise<ViewProperty> {
  const name = entity.Type === CARD ? displayNameOf(ctx, await bookOf(ctx, entity)) : '';
  return textCell(ctx, 'Book', name, { label: 'types.PriceBook' });
}

export function bookRow(ctx: Context, book: Entity): EntityView {
  return entityRow(book.Type, book, [
    nameCell(ctx, book),
    textCell(ctx, 'Name', book.Name),
    textCell(ctx, 'Description', localizedText(ctx, book, 'Description')),
  ]);
}

export function cardRow(ctx: Context, card: Entity): EntityView {
  return entityRow(CARD, card, [
    nameCell(ctx, card),
    textCell(ctx, 'Name', card.Name),
    tagsCell(ctx, visibleSnapshots(ctx, card)),
    priceCell(ctx, approvedAt(card, ctx.effectiveDate.getTime()), 'pricing.fields.CurrentPrice'),
    statusCell(ctx, cardStatus(ctx, card)),
  ]);
}

/** Leads to the card's earliest snapshot that waits. */
export async function waitingRow(ctx: Context, card: Entity): Promise<EntityView> {
  const snapshot = snapshotsOf(card).findLast(isWaiting);
  return entityRow(CARD, card, [
    ...(snapshot ? [snapshotLinkCell(ctx, card, snapshot)] : []),
    textCell(ctx, 'DisplayName', displayNameOf(ctx, card), { label: 'types.PriceCard' }),
    await bookCell(ctx, card),
    priceCell(ctx, snapshot, 'pricing.fields.Price'),
  ]);
}

export async function searchRow(ctx: Context, hit: Entity): Promise<EntityView> {
  return entityRow('SearchResult', hit, [
    textCell(ctx, 'EntityId', hit.Id, { hidden: true }),
    nameCell(ctx, hit),
    textCell(ctx, 'Name', hit.Name),
    textCell(ctx, 'Description', localizedText(ctx, hit, 'Description'), { hidden: true }),
    textCell(ctx, 'Kind', ctx.t(`types.${hit.Type}`)),
    await bookCell(ctx, hit),
    tagsCell(ctx, visibleSnapshots(ctx, hit)),
  ]);
}
