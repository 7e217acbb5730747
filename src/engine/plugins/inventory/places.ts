import {
  type Context,
  displayNameOf,
  type Entity,
  findEntity,
  type Offer,
  refuse,
  refuseValue,
  type Subject,
} from '../../core/index.ts';
import { ITEM, VARIANT, variantLabel, variantsOf } from '../catalog/index.ts';
import { friendlyIdOf, PANELS, type Place, placeOf, RECORD, recordIdOf, ROLES, SET, splitVariant } from './model.ts';
import { findRecord, isOffered, newRecord } from './records.ts';

/** A row's id names the end that its page does not: an item on a set's page, a set on an item's. */
export function rowPlace({ entity, itemId: rowId }: Subject): Place {
  if (entity.Type === RECORD) return placeOf(entity);
  const [otherId, variantId] = splitVariant(rowId);
  return entity.Type === SET
    ? { setId: entity.Id, itemId: otherId, variantId }
    : { setId: otherId, itemId: entity.Id, variantId };
}

export async function rowRecord(ctx: Context, subject: Subject): Promise<Entity> {
  const record = await findRecord(ctx, rowPlace(subject));
  if (!record) throw refuse('notFound', 'inventory.messages.InventoryNotFound', await namesAt(ctx, rowPlace(subject)));
  return record;
}

export function sellableName(ctx: Context, item: Entity | undefined, { itemId, variantId }: Place): string {
  const variant = item && variantsOf(item).find(({ Id }) => Id === variantId);
  if (variant) return variantLabel(ctx, variant);
  return [item ? displayNameOf(ctx, item) : friendlyIdOf(itemId), variantId].filter(Boolean).join(' · ');
}

export async function namesAt(ctx: Context, place: Place): Promise<{ item: string; set: string }> {
  const [item, set] = [await findEntity(ctx, place.itemId), await findEntity(ctx, place.setId)];
  return { item: sellableName(ctx, item, place), set: set ? displayNameOf(ctx, set) : friendlyIdOf(place.setId) };
}

async function titleAt(ctx: Context, place: Place): Promise<string> {
  return ctx.t('inventory.ItemInSet', await namesAt(ctx, place));
}

/** An unsaved record for a place that exists and has none. A refusal is shown at `field`. */
export async function claimPlace(ctx: Context, place: Place, field: string): Promise<Entity> {
  const { setId, itemId, variantId } = place;
  const item = await findEntity(ctx, itemId);
  if ((await findEntity(ctx, setId))?.Type !== SET) throw refuseValue(field, 'messages.EntityNotFound', { id: setId });
  if (item?.Type !== ITEM) throw refuseValue(field, 'messages.EntityNotFound', { id: itemId });
  if (!(await isOffered(ctx, place, 'latest')) && !(await isOffered(ctx, place, 'live')))
    throw refuseValue(field, 'messages.PartNotFound', { id: variantId, name: displayNameOf(ctx, item) });
  if (await findRecord(ctx, place))
    throw refuseValue(field, 'inventory.messages.InventoryExists', await namesAt(ctx, place));
  const other = await findEntity(ctx, recordIdOf(place));
  if (other) throw refuseValue(field, 'inventory.messages.InventoryIdTaken', await namesAt(ctx, placeOf(other)));
  return newRecord(ctx, place);
}

/** What the actions on one record share. Stock is no part of an item's version, so it changes at once. */
export const onRecord = {
  pages: [SET, ITEM, RECORD],
  roles: ROLES,
  effect: 'immediate',
  target: (ctx: Context, subject: Subject): Promise<string> => titleAt(ctx, rowPlace(subject)),
} as const;

export function onStockRows(offer: Partial<Offer> = {}): Offer[] {
  return [
    { panel: PANELS.ofSet, onRows: 'oneAtATime', ...offer },
    { panel: PANELS.ofItem, pages: [ITEM, VARIANT], onRows: 'oneAtATime', ...offer },
  ];
}
