import {
  type Context,
  displayNameOf,
  type Entity,
  findComponent,
  type Holder,
  localizedText,
  readSection,
  sectionsOf,
  Subject,
} from '../../core/index.ts';
import {
  BUNDLE_LINK,
  bundleItemsOf,
  CATALOG,
  COMPONENTS,
  imagesOf,
  ITEM,
  priceOf,
  splitMemberId,
  VARIANT,
} from '../catalog/index.ts';
import { isImageAddress } from '../media/index.ts';
import { linkTo } from './links.ts';
import type { ProductSummary, ShopPicture, ShopPrice, ShopProduct, ShopVariant } from './model.ts';
import { catalogOf, displayedVariants, pathOf, type Place, placeOf } from './places.ts';

export const PICTURES_PATH = '/storefront/pictures';
const MOST_RELATED = 24;

/** The address names the item, so that a picture is served only while that item is shown. */
async function picturesOf(ctx: Context, item: Entity, holder: Holder): Promise<ShopPicture[]> {
  const pictures: ShopPicture[] = [];
  for (const id of imagesOf(holder)) {
    const path = `${PICTURES_PATH}/${encodeURIComponent(id)}?product=${encodeURIComponent(item.FriendlyId)}`;
    if (isImageAddress(id)) pictures.push({ id, url: id });
    else if (await ctx.store.media.entry(id)) pictures.push({ id, url: path });
  }
  return pictures;
}

async function priceAt(ctx: Context, place: Place): Promise<ShopPrice | null> {
  const catalog = catalogOf(place);
  const { sellPrice: sell, listPrice: list } = await priceOf(ctx, {
    ...{ catalogName: catalog.Type === CATALOG ? catalog.FriendlyId : '', item: place.entity, variant: place.variant },
    ...{ currency: ctx.currency, quantity: 1, date: ctx.effectiveDate, withDrafts: ctx.audience === 'latest' },
  });
  return sell ? { sell, list: list ?? sell } : null;
}

/** An item without a price or pictures of its own shows its first variant's. */
export async function summaryAt(ctx: Context, place: Place): Promise<ProductSummary> {
  const { entity, variant } = place;
  const shown = variant ?? displayedVariants(entity)[0];
  const pictured = [variant, entity, shown].find((holder) => holder && imagesOf(holder).length > 0);
  return {
    ...(await linkTo(ctx, place)),
    brand: localizedText(ctx, entity, 'Brand'),
    pictures: await picturesOf(ctx, entity, pictured ?? entity),
    price: (await priceAt(ctx, place)) ?? (await priceAt(ctx, { ...place, variant: shown })),
  };
}

function sectionValues(ctx: Context, subject: Subject): Pick<ShopProduct, 'sections'> {
  const sections = sectionsOf(ctx, subject).flatMap((section) => {
    if (!section.storefront?.length) return [];
    const values = readSection(ctx, section, subject.holder);
    return [
      [section.name, Object.fromEntries(section.storefront.map((name) => [name, values[name] ?? null]))] as const,
    ];
  });
  return sections.length > 0 ? { sections: Object.fromEntries(sections) } : {};
}

async function variantAt(ctx: Context, place: Place, variant: Holder): Promise<ShopVariant> {
  const option = (name: string): string => localizedText(ctx, findComponent(variant, COMPONENTS.display), name);
  return {
    ...{ id: variant.Id, name: displayNameOf(ctx, variant), path: await pathOf(ctx, { ...place, variant }) },
    ...{ color: option('Color'), size: option('Size'), style: option('Style') },
    ...sectionValues(ctx, new Subject(VARIANT, place.entity, variant.Id, variant)),
    pictures: await picturesOf(ctx, place.entity, variant),
    price: await priceAt(ctx, { ...place, variant }),
  };
}

async function relatedTo(ctx: Context, place: Place): Promise<ShopProduct['related']> {
  const related = new Map<string, ProductSummary[]>();
  for (const { type, targetId } of await ctx.store.relationships.from(place.entity.Id)) {
    const known = related.get(type) ?? [];
    if (type.startsWith(BUNDLE_LINK) || known.length >= MOST_RELATED) continue;
    const target = await placeOf(ctx, targetId, '', catalogOf(place).Id);
    if (target?.entity.Type === ITEM) related.set(type, [...known, await summaryAt(ctx, target)]);
  }
  return Object.fromEntries(related);
}

async function membersOf(ctx: Context, place: Place): Promise<ShopProduct['members']> {
  const members: ShopProduct['members'] = [];
  for (const { SellableItemId, Quantity: quantity } of bundleItemsOf(place.entity)) {
    const { itemId, variantId } = splitMemberId(SellableItemId);
    const member = await placeOf(ctx, itemId, variantId, catalogOf(place).Id);
    if (member) members.push({ ...(await summaryAt(ctx, member)), variantId: variantId || null, quantity });
  }
  return members;
}

export async function productAt(ctx: Context, place: Place): Promise<ShopProduct> {
  return {
    ...(await summaryAt(ctx, place)),
    description: localizedText(ctx, place.entity, 'Description'),
    ...sectionValues(ctx, new Subject(ITEM, place.entity)),
    variantId: place.variant?.Id ?? null,
    variants: await Promise.all(displayedVariants(place.entity).map((variant) => variantAt(ctx, place, variant))),
    related: await relatedTo(ctx, place),
    members: await membersOf(ctx, place),
  };
}
