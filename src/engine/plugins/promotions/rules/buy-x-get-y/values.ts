import { type Context, displayNameOf, entityIdOf, findEntity, refuseValue } from '../../../../core/index.ts';
import { CATEGORY, categoryFriendlyId, ITEM } from '../../../catalog/index.ts';
import { catalogsOfBook } from '../../books/catalogs.ts';
import { pickedItem } from '../../carts/items.ts';
import { bookIdOf } from '../../model.ts';
import type { Entry } from '../rule.ts';

const ITEM_PREFIX = entityIdOf(ITEM, '');

export const namesItem = (attribute: unknown): boolean => attribute === 'ProductId' || attribute === 'VariantId';

/** From `<product id>` or `<product id>|<variant id>`. */
export const pickerValue = (value: string): string => (value.startsWith(ITEM_PREFIX) ? value : ITEM_PREFIX + value);

async function storedItem(
  ctx: Context,
  value: string,
  name: string,
  catalogs: string[],
  isVariant: boolean,
): Promise<string> {
  if (value.includes('|') !== isVariant)
    throw refuseValue(name, `promotions.errors.${isVariant ? 'VariantNeeded' : 'ItemNeeded'}`);
  const { item, variant } = await pickedItem(ctx, name, pickerValue(value), catalogs);
  if (isVariant && !variant) throw refuseValue(name, 'promotions.errors.VariantNeeded');
  return variant ? `${item.FriendlyId}|${variant.Id}` : item.FriendlyId;
}

/** Its id. A name that several of the book's catalogs have stays a name, and means all of them. */
async function storedCategory(ctx: Context, value: string, name: string, catalogs: string[]): Promise<string> {
  const idIn = (catalog: string, category = ''): string => entityIdOf(CATEGORY, categoryFriendlyId(catalog, category));
  const picked = await findEntity(ctx, value);
  if (picked?.Type === CATEGORY) {
    if (catalogs.length === 0 || catalogs.some((catalog) => picked.Id.startsWith(idIn(catalog)))) return picked.Id;
    throw refuseValue(name, 'promotions.errors.NotInCatalog', { name: displayNameOf(ctx, picked), catalogs });
  }
  const found = await Promise.all(catalogs.map((catalog) => findEntity(ctx, idIn(catalog, value))));
  const [first, second] = found.filter((category) => category !== undefined);
  if (!first) throw refuseValue(name, 'promotions.errors.UnknownCategory', { id: value });
  return second ? value : first.Id;
}

/** Refuses an item, variant or category that no cart of this book can hold. */
export async function storedValue(ctx: Context, attribute: unknown, value: string, entry: Entry): Promise<string> {
  if (!namesItem(attribute) && attribute !== 'Category') return value;
  const catalogs = await catalogsOfBook(ctx, bookIdOf(entry.promotion));
  return attribute === 'Category'
    ? storedCategory(ctx, value, entry.name, catalogs)
    : storedItem(ctx, value, entry.name, catalogs, attribute === 'VariantId');
}
