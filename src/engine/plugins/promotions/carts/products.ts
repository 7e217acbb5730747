import { type Context, entityIdOf, findComponent, listOf, type Phrase, textOf } from '../../../core/index.ts';
import {
  CATEGORY,
  categoryFriendlyId,
  ITEM,
  linkType,
  priceOf,
  type PriceQuestion,
  type Sellable,
  stockOf,
} from '../../catalog/index.ts';
import { formatItemId } from '../calculation/item-ids.ts';
import type { Product } from '../calculation/types.ts';
import { locate, sellableName } from './items.ts';
import type { Recall } from './remembered.ts';

/** An imported item has a definition in each catalog. One that was made here has only its type of good. */
function templateOf({ item, catalogName }: Sellable): string {
  const entry = findComponent(item, 'CatalogsComponent')?.Components?.find(({ Name }) => Name === catalogName);
  return textOf(entry, 'ItemDefinition') || textOf(item, 'TypeOfGood');
}

async function categoriesOf(ctx: Context, { item, catalogName }: Sellable): Promise<string[]> {
  const links = await ctx.store.relationships.to(item.Id, [linkType(CATEGORY, ITEM)]);
  const prefix = entityIdOf(CATEGORY, categoryFriendlyId(catalogName, ''));
  return links.map((link) => link.sourceId).filter((id) => id.startsWith(prefix));
}

/** An item as the calculation needs it, or why not. Price and stock are always asked: they may come from elsewhere. */
export async function productOf(
  ctx: Context,
  itemId: string,
  question: Omit<PriceQuestion, keyof Sellable>,
  recall: Recall,
): Promise<Product | Phrase> {
  const found = await recall(`item ${ctx.audience} ${ctx.language} ${itemId}`, () => locate(ctx, itemId));
  if ('key' in found) return found;
  const { catalogName, item, variant } = found;
  const sellable = { catalogName, item, variant };
  const name = sellableName(ctx, sellable);
  if (variant?.Disabled === true) return { key: 'promotions.errors.VariantDisabled', values: { name } };
  const { sellPrice, reasons } = await priceOf(ctx, { ...sellable, ...question });
  if (!sellPrice) return { key: 'promotions.errors.NoPrice', values: { name, currency: question.currency } };

  const ref = { catalog: catalogName, productId: item.FriendlyId, variantId: variant?.Id ?? '' };
  return {
    ...{ ...ref, item, variant, id: formatItemId(ref), name, unitPrice: sellPrice.Amount, priceReasons: reasons },
    ...{ brand: textOf(item, 'Brand'), manufacturer: textOf(item, 'Manufacturer'), template: templateOf(sellable) },
    tags: [item, variant].flatMap((holder) => listOf<string>(holder, 'Tags')).map((tag) => tag.toLowerCase()),
    categories: await recall(`categories ${catalogName} ${item.Id}`, () => categoriesOf(ctx, sellable)),
    stock: await stockOf(ctx, sellable),
  };
}
