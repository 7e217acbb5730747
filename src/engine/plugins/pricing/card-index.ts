import { addBlock, type Context, type Entity, type Page, type Range, saveEntity } from '../../core/index.ts';
import { bookId, bookNameOf, CARD, cardId, DASHBOARD, isWaiting, snapshotsOf, tagKey } from './model.ts';

// Relationships that point at cards, so that no list or price lookup reads a whole book.
const IN_BOOK = 'PriceBookToPriceCard';
const TAGGED = 'PriceTagToPriceCard';
const WAITING = 'PriceApprovalToPriceCard';

const tagSource = (bookName: string, tag: string): string => `${bookId(bookName)}|${tagKey(tag)}`;

export const indexCard = addBlock(saveEntity, {
  name: 'Pricing.IndexCard',
  when: (_, { entity }) => entity.Type === CARD,
  async run({ store: { relationships } }, { entity: card }) {
    const [bookName, snapshots] = [bookNameOf(card), snapshotsOf(card)];
    const link = (type: string, sourceId: string): Promise<boolean> =>
      relationships.add({ type, sourceId, targetId: card.Id });
    for (const stale of await relationships.to(card.Id, [TAGGED])) await relationships.remove(stale);
    await link(IN_BOOK, bookId(bookName));
    for (const tag of new Set(snapshots.flatMap(({ Tags }) => Tags))) await link(TAGGED, tagSource(bookName, tag));
    if (snapshots.some(isWaiting)) await link(WAITING, DASHBOARD);
    else await relationships.remove({ type: WAITING, sourceId: DASHBOARD, targetId: card.Id });
  },
});

export function cardsOfBook(ctx: Context, book: Entity, range: Range): Promise<Page<Entity>> {
  return ctx.store.relationships.targets(book.Id, IN_BOOK, ctx.audience, range);
}

export async function cardNamesOf(ctx: Context, bookName: string): Promise<string[]> {
  const links = await ctx.store.relationships.from(bookId(bookName), [IN_BOOK]);
  return links.map(({ targetId }) => targetId.slice(cardId(bookName, '').length));
}

/** The cards that have any of the tags in any snapshot. */
export async function cardIdsTagged(ctx: Context, bookName: string, tags: string[]): Promise<string[]> {
  const ids = new Set<string>();
  for (const tag of tags)
    for (const link of await ctx.store.relationships.from(tagSource(bookName, tag), [TAGGED])) ids.add(link.targetId);
  return [...ids];
}

/** Those that have waited longest come first. */
export function cardsAwaitingApproval(ctx: Context, range: Range): Promise<Page<Entity>> {
  return ctx.store.relationships.targets(DASHBOARD, WAITING, 'latest', range);
}
