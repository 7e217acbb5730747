import { type Context, displayNameOf, localizedText } from '../../core/index.ts';
import type { ShopLink, ShopPage } from './model.ts';
import { pathOf, type Place } from './places.ts';

export async function linkTo(ctx: Context, place: Place): Promise<ShopLink> {
  const { entity } = place;
  return { id: entity.Id, type: entity.Type, name: displayNameOf(ctx, entity), path: await pathOf(ctx, place) };
}

export async function pageAt(ctx: Context, place: Place): Promise<ShopPage> {
  const { trail, entity, variant } = place;
  return {
    ...(await linkTo(ctx, place)),
    description: localizedText(ctx, entity, 'Description'),
    variantId: variant?.Id ?? null,
    breadcrumbs: await Promise.all(
      trail.map((step, index) => linkTo(ctx, { trail: trail.slice(0, index), entity: step })),
    ),
  };
}
