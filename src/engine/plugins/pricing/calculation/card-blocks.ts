import { type Block, displayNameOf, findEntity, listOf } from '../../../core/index.ts';
import type { Pricing } from '../../catalog/index.ts';
import { bookNameFor } from '../books.ts';
import { cardIdsTagged } from '../card-index.ts';
import { beginOf, cardId, cardNameOf, isApproved, quantityKey, tierFor, tierPrice } from '../model.ts';
import { bestCandidate, candidatesIn, type CardPricing } from './candidates.ts';
import { auditPrice, explain, headFor } from './reasons.ts';

const namedCard = ({ item, variant }: Pricing): string => (variant && cardNameOf(variant)) || cardNameOf(item);

function tagsOf({ item, variant }: Pricing): string[] {
  const own = listOf<string>(variant, 'Tags');
  return own.length > 0 ? own : listOf(item, 'Tags');
}

const findBook: Block<CardPricing> = {
  name: 'Pricing.Book',
  async run(ctx, pricing) {
    pricing.bookName = await bookNameFor(ctx, pricing.catalogName);
    if (pricing.bookName) return;
    const facts = { Catalog: pricing.catalogName };
    explain(pricing, { head: 'PriceBook<=Catalog', facts, term: 'NoBook', isWarning: namedCard(pricing) !== '' });
  },
};

const cardByName: Block<CardPricing> = {
  name: 'Pricing.CardByName',
  async run(ctx, pricing) {
    const [{ bookName, variant, date }, name] = [pricing, namedCard(pricing)];
    if (!bookName || !name) return;
    const card = await findEntity(ctx, cardId(bookName, name));
    const step = { head: 'PriceCard<=PriceCardPolicy', facts: { PriceBook: bookName, PriceCard: name } };
    if (!card) return explain(pricing, { ...step, term: 'MissingCard', values: { card: name }, isWarning: true });
    pricing.candidates = candidatesIn(ctx, pricing, card);
    pricing.chosen = bestCandidate(pricing.candidates, date);
    const found = variant && cardNameOf(variant) ? 'VariantCard' : 'ItemCard';
    explain(pricing, {
      ...step,
      term: pricing.chosen ? found : 'NoSnapshot',
      values: { card: displayNameOf(ctx, card) },
    });
  },
};

const cardByTags: Block<CardPricing> = {
  name: 'Pricing.CardByTags',
  async run(ctx, pricing) {
    const [{ bookName, date }, tags] = [pricing, tagsOf(pricing)];
    if (!bookName || namedCard(pricing)) return;
    pricing.candidates = [];
    for (const id of await cardIdsTagged(ctx, bookName, tags)) {
      const card = await findEntity(ctx, id);
      if (card) pricing.candidates.push(...candidatesIn(ctx, pricing, card, tags));
    }
    const chosen = (pricing.chosen = bestCandidate(pricing.candidates, date));
    const head = 'PriceCard<=Tags';
    if (!chosen) return explain(pricing, { head, facts: { PriceBook: bookName }, term: 'NoCard' });
    explain(pricing, {
      head,
      facts: { PriceBook: bookName, PriceCard: chosen.card.Name, Tags: chosen.sharedTags.join(', ') },
      term: 'TaggedCard',
      values: { card: displayNameOf(ctx, chosen.card), tags: chosen.sharedTags },
    });
  },
};

const tier: Block<CardPricing> = {
  name: 'Pricing.Tier',
  run(ctx, pricing) {
    const { chosen, currency, quantity } = pricing;
    if (!chosen) return;
    const { card, snapshot, sharedTags } = chosen;
    const date = ctx.formats.dayOf(new Date(beginOf(snapshot)));
    const found = tierFor(snapshot, currency, quantity);
    if (!found) {
      const facts = { PriceCard: card.Name, Currency: currency, Qty: quantityKey(String(quantity)) };
      return explain(pricing, { head: 'Tier<=Snapshot', facts, term: 'NoTier', values: { date, currency, quantity } });
    }
    const price = (pricing.sellPrice = tierPrice(found));
    const term = Number(found.Quantity) > 1 ? 'QuantityTier' : 'Tier';
    explain(pricing, {
      head: headFor(pricing, 'SellPrice', sharedTags.length > 0 ? 'Tags.Snapshot' : 'PriceCard.Snapshot'),
      facts: { Price: auditPrice(price), Qty: quantityKey(found.Quantity), PriceCard: card.Name },
      term,
      values: { date, price: ctx.formats.money(price), quantity: ctx.formats.number(found.Quantity) },
    });
    if (!isApproved(snapshot))
      explain(pricing, { head: 'Snapshot<=Drafts', facts: { Snapshot: snapshot.Id }, term: 'Unapproved' });
  },
};

export const cardBlocks = [findBook, cardByName, cardByTags, tier];
