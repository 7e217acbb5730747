import {
  approvalStatus,
  type Context,
  type Crumb,
  displayNameOf,
  type Entity,
  type EntityType,
  loadEntity,
  pagePath,
  type PartType,
  type SearchText,
  type Status,
  textsInAllLanguages,
} from '../../core/index.ts';
import {
  approvedAt,
  beginOf,
  BOOK,
  bookId,
  bookNameOf,
  CARD,
  DASHBOARD,
  isApproved,
  isWaiting,
  PRICERS,
  SNAPSHOT,
  type Snapshot,
  snapshotsOf,
  visibleSnapshots,
} from './model.ts';

function searchText(entity: Entity, snapshots = snapshotsOf(entity)): SearchText {
  return {
    title: [entity.Name, ...textsInAllLanguages(entity, 'DisplayName')],
    body: [...textsInAllLanguages(entity, 'Description'), ...snapshots.flatMap(({ Tags }) => Tags)],
  };
}

export function cardStatus(ctx: Context, card: Entity): Status {
  const snapshots = visibleSnapshots(ctx, card);
  const waiting = snapshots.find(isWaiting);
  if (approvedAt(card, ctx.effectiveDate.getTime())) return { Text: ctx.t('pricing.InEffect'), Tone: 'positive' };
  if (snapshots.some(isApproved)) return { Text: ctx.t('pricing.Scheduled'), Tone: 'neutral' };
  return approvalStatus(ctx, waiting ?? card);
}

export function snapshotTitle(ctx: Context, snapshot: Snapshot): string {
  return ctx.t('pricing.PricesFrom', { date: ctx.formats.dayOf(new Date(beginOf(snapshot))) });
}

export const bookOf = (ctx: Context, card: Entity): Promise<Entity> => loadEntity(ctx, bookId(bookNameOf(card)));

const shared = { versioned: false, roles: PRICERS, dashboard: DASHBOARD, searchText };

export const entityTypes: EntityType[] = [
  { ...shared, name: BOOK, fullName: `Sitecore.Commerce.Plugin.Pricing.${BOOK}` },
  {
    ...shared,
    name: CARD,
    fullName: `Sitecore.Commerce.Plugin.Pricing.${CARD}`,
    isLive: (card) => snapshotsOf(card).some(isApproved),
    // A live-only environment must not find a card by the tags of its drafts.
    liveSearchText: (card) => searchText(card, snapshotsOf(card).filter(isApproved)),
    status: cardStatus,
    async breadcrumbs(ctx: Context, card: Entity): Promise<Crumb[]> {
      const book = await bookOf(ctx, card);
      return [{ DisplayName: displayNameOf(ctx, book), Href: pagePath({ entityId: book.Id }) }];
    },
  },
];

export const snapshotType: PartType = {
  view: SNAPSHOT,
  entityType: CARD,
  list: snapshotsOf,
  title: (ctx, part) => snapshotTitle(ctx, part as Snapshot),
  status: approvalStatus,
};
