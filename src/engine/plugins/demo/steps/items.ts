import { type Context, createEntity } from '../../../core/index.ts';
import { asMerchandiser } from '../cast.ts';
import { SEASONAL } from '../data/categories.ts';
import { NEW_ITEMS } from '../data/edits.ts';
import { categoryId } from '../ids.ts';
import { buildItem } from '../item.ts';
import { listProducts } from '../products.ts';
import { createLive, submit } from '../workflow.ts';
import { placeIn } from './categories.ts';

/** Between 90 and 290 days ago, before any of the edits. The multiplier scatters neighbours. */
const ageOf = (index: number): number => 90 + ((index * 73.37) % 200);

export async function seedItems(ctx: Context): Promise<void> {
  for (const [index, product] of listProducts().entries()) {
    const news = NEW_ITEMS[product.id];
    const daysAgo = news?.daysAgo ?? ageOf(index);
    const author = asMerchandiser(ctx, daysAgo);
    const unsaved = await buildItem(author, product, index + 1);
    const item = await (news ? createEntity(author, unsaved) : createLive(ctx, unsaved, daysAgo));
    await placeIn(author, categoryId(product.range.category), item);
    if (product.tags.includes(SEASONAL.tag)) await placeIn(author, categoryId(SEASONAL.category), item);
    if (news?.submittedWith) await submit(asMerchandiser(ctx, daysAgo - 0.02), item.Id, news.submittedWith);
  }
}
