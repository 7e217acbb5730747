import {
  type Context,
  displayNameOf,
  entityIdOf,
  findEntity,
  type Phrase,
  reference,
  Refusal,
} from '../../../core/index.ts';
import { catalogNamesOf, ITEM, type Sellable, splitMemberId, variantLabel, variantsOf } from '../../catalog/index.ts';
import { formatItemId, type ItemRef, parseItemId } from '../calculation/item-ids.ts';
import { SCOPES } from '../model.ts';

const PICKER_PREFIX = entityIdOf(ITEM, '');

export const itemField = reference({
  ...{ scope: SCOPES.items, entityType: ITEM, variants: true },
  ...{ required: true, label: 'properties.SellableItem' },
});

/** Takes a picker's id as well as a cart's. */
export function readItemId(id: string): ItemRef {
  if (!id.startsWith(PICKER_PREFIX)) return parseItemId(id);
  const { itemId, variantId } = splitMemberId(id);
  return { catalog: '', productId: itemId.slice(PICKER_PREFIX.length), variantId };
}

export function pickerIdOf(id: string): string {
  const { productId, variantId } = parseItemId(id);
  return PICKER_PREFIX + productId + (variantId && `|${variantId}`);
}

async function findSellable(ctx: Context, ref: ItemRef): Promise<Sellable | undefined> {
  const item = await findEntity(ctx, entityIdOf(ITEM, ref.productId));
  const variant = item && variantsOf(item).find(({ Id }) => Id === ref.variantId);
  return item && (variant || !ref.variantId) ? { catalogName: ref.catalog, item, variant } : undefined;
}

export function sellableName(ctx: Context, { item, variant }: Sellable): string {
  return variant ? variantLabel(ctx, variant) : displayNameOf(ctx, item);
}

/** An item that was deleted is named by its id. */
export async function itemNameOf(ctx: Context, id: string): Promise<string> {
  const ref = parseItemId(id);
  const sellable = await findSellable(ctx, ref);
  return sellable ? sellableName(ctx, sellable) : ref.variantId || ref.productId;
}

export interface Located extends Sellable {
  /** The catalogs that list it, of those that were asked about. `catalogName` is the first. */
  catalogNames: string[];
}

/** Finds an item in the catalog that its id names, else in any of `among`, else in any at all. */
export async function locate(ctx: Context, id: string, among: string[] = []): Promise<Located | Phrase> {
  const ref = readItemId(id);
  const sellable = await findSellable(ctx, ref);
  if (!sellable) {
    const key = ctx.audience === 'live' ? 'ItemNotLive' : 'UnknownItem';
    return { key: `promotions.errors.${key}`, values: { id: ref.variantId || ref.productId } };
  }
  const wanted = ref.catalog ? [ref.catalog] : among;
  const listing = await catalogNamesOf(ctx, sellable.item.Id);
  const catalogNames = listing.filter((name) => wanted.length === 0 || wanted.includes(name));
  const [catalogName] = catalogNames;
  if (catalogName) return { ...sellable, catalogName, catalogNames };
  const key = wanted.length > 0 ? 'NotInCatalog' : 'InNoCatalog';
  return { key: `promotions.errors.${key}`, values: { name: sellableName(ctx, sellable), catalogs: wanted } };
}

/** The item in a form's field, with its cart-style id. That names no catalog where several would fit. */
export async function pickedItem(
  ctx: Context,
  property: string,
  id: string,
  among: string[],
): Promise<Located & { id: string }> {
  const found = await locate(ctx, id, among);
  if ('key' in found) throw new Refusal('invalid', [{ ...found, property }]);
  const catalog = found.catalogNames.length > 1 ? '' : found.catalogName;
  return { ...found, id: formatItemId({ ...readItemId(id), catalog }) };
}
