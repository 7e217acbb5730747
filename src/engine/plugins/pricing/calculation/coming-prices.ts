import type { Context } from '../../../core/index.ts';
import { priceOf, type PriceQuestion } from '../../catalog/index.ts';
import { beginOf } from '../model.ts';
import type { CardPricing } from './candidates.ts';

const MOST_CHANGES = 12;

/** The price on the question's date, and each later moment at which it changes. */
export async function priceAndChanges(ctx: Context, question: PriceQuestion): Promise<[CardPricing, ...CardPricing[]]> {
  const first: CardPricing = await priceOf(ctx, question);
  const begins = new Set(first.candidates?.map(({ snapshot }) => beginOf(snapshot)));
  const changes: CardPricing[] = [];
  for (const time of [...begins].filter((begin) => begin > question.date.getTime()).sort((a, b) => a - b)) {
    const next = await priceOf(ctx, { ...question, date: new Date(time) });
    if (next.sellPrice?.Amount !== (changes.at(-1) ?? first).sellPrice?.Amount) changes.push(next);
    if (changes.length === MOST_CHANGES) break;
  }
  return [first, ...changes];
}
