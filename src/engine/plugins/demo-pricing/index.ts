import {
  type Component,
  type Context,
  createEntity,
  type Entity,
  entityIdOf,
  inTransaction,
  newEntity,
  type Plugin,
  setApprovalState,
} from '../../core/index.ts';
import { CATALOG } from '../catalog/index.ts';
import { asMerchandiser, CATALOG_NAME, setText } from '../demo/index.ts';
import { BOOK, bookId, bookNameFor, newCard, newSnapshot, newTier } from '../pricing/index.ts';
import { CARDS, CURRENCIES, type DemoCard, type DemoSnapshot } from './cards.ts';

const BOOK_NAME = 'TrailAndFieldPrices';
const DAY = 24 * 60 * 60 * 1000;

function buildSnapshot(now: Date, { inDays, state, prices }: DemoSnapshot, tags: string[] = []): Component {
  // Noon in UTC is the same day almost everywhere.
  const begin = new Date((Math.floor(now.getTime() / DAY) + inDays + 0.5) * DAY);
  const tiers = CURRENCIES.flatMap((currency, index) =>
    prices.flatMap(([quantity, ...amounts]) => (amounts[index] ? newTier(currency, quantity, amounts[index]) : [])),
  );
  const snapshot = newSnapshot(begin.toISOString(), tags, tiers);
  setApprovalState(snapshot, state);
  return snapshot;
}

function buildCard(author: Context, now: Date, { name, title, description, tags, snapshots }: DemoCard): Entity {
  const Components = snapshots.map((snapshot) => buildSnapshot(now, snapshot, tags));
  const card = newCard(author, BOOK_NAME, name, { Description: description, Components });
  setText(author, card, 'DisplayName', title);
  return card;
}

async function seed(ctx: Context): Promise<void> {
  const catalogId = entityIdOf(CATALOG, CATALOG_NAME);
  const isSeeded = (await ctx.store.history.recent(bookId(BOOK_NAME), 1)).length > 0;
  const hasCatalog = (await ctx.store.entities.heads(catalogId)).length > 0;
  if (isSeeded || !hasCatalog || (await bookNameFor(ctx, CATALOG_NAME))) return;

  const author = asMerchandiser(ctx, 62);
  const book = newEntity(author, BOOK, BOOK_NAME, { Description: 'Sale and quantity prices for the web shop.' });
  setText(author, book, 'DisplayName', [
    'Trail & Field prices',
    'Preise Trail & Field',
    'Prix Trail & Field',
    'Trail & Field 価格表',
  ]);
  await createEntity(author, book);
  await ctx.store.relationships.add({ type: `${BOOK}To${CATALOG}`, sourceId: book.Id, targetId: catalogId });
  for (const card of CARDS) await createEntity(author, buildCard(author, ctx.now, card));
}

/** Gives the demo catalog a price book, once. */
export const demoPricingPlugin: Plugin = {
  name: 'demo-pricing',
  dependsOn: ['catalog', 'demo', 'pricing'],
  start: (ctx) => inTransaction(ctx, seed),
};
