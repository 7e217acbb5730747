import {
  type Context,
  createEntity,
  ensureComponent,
  type Entity,
  findEntity,
  type HistoryEvent,
  newEntity,
  type Relationship,
  saveEdit,
} from '../../core/index.ts';
import { variantsOf } from '../catalog/index.ts';
import {
  friendlyIdOf,
  isAt,
  ITEM_TO_RECORD,
  type OrderKind,
  type OrderTerms,
  type Place,
  placeOf,
  RECORD,
  recordIdOf,
  SET_TO_RECORD,
} from './model.ts';

export async function findRecord(ctx: Context, place: Place): Promise<Entity | undefined> {
  const record = await findEntity(ctx, recordIdOf(place));
  return record && isAt(record, place) ? record : undefined;
}

/** An item's records in all sets: those of one variant, or without `variantId` all of them. */
export async function recordsOfItem(ctx: Context, itemId: string, variantId?: string): Promise<Entity[]> {
  const records: Entity[] = [];
  for (const { targetId } of await ctx.store.relationships.from(itemId, [ITEM_TO_RECORD])) {
    // The id rules out other variants without reading their documents.
    const record = targetId.endsWith(variantId ?? '') ? await findEntity(ctx, targetId) : undefined;
    if (record && (variantId === undefined || placeOf(record).variantId === variantId)) records.push(record);
  }
  return records;
}

export async function countRecords(ctx: Context, setId: string): Promise<number> {
  return (await ctx.store.relationships.targets(setId, SET_TO_RECORD, ctx.audience, { skip: 0, top: 0 })).count;
}

export function offers(item: Entity | undefined, variantId: string): boolean {
  return item !== undefined && (!variantId || variantsOf(item).some(({ Id }) => Id === variantId));
}

/** Whether the item's latest or live version has that variant. */
export async function isOffered(
  ctx: Context,
  { itemId, variantId }: Place,
  audience: Context['audience'],
): Promise<boolean> {
  return offers(await ctx.store.entities.find(itemId, audience), variantId);
}

/** A record that is not stored yet. */
export function newRecord(ctx: Context, place: Place): Entity {
  return newEntity(ctx, RECORD, friendlyIdOf(recordIdOf(place)), {
    InventorySet: { EntityTarget: place.setId },
    SellableItem: { EntityTarget: place.itemId },
    ...(place.variantId && { VariationId: place.variantId }),
    Quantity: 0,
  });
}

export function setOrderTerms(record: Entity, kind: OrderKind, { isAllowed, date, limit, ordered }: OrderTerms): void {
  Object.assign(ensureComponent(record, `${kind}ableComponent`), {
    [`${kind}able`]: isAllowed,
    [`${kind}AvailabilityDate`]: date || undefined,
    [`${kind}Limit`]: limit,
    [`${kind}edQuantity`]: ordered,
  });
}

export function linksTo(record: Entity): Relationship[] {
  const { setId, itemId } = placeOf(record);
  return [
    { type: SET_TO_RECORD, sourceId: setId, targetId: record.Id },
    { type: ITEM_TO_RECORD, sourceId: itemId, targetId: record.Id },
  ];
}

/** Stores a new record, or a changed copy of `origin`. It is live for as long as its item or variant is. */
export async function saveRecord(
  ctx: Context,
  origin: Entity | undefined,
  record: Entity,
  event: HistoryEvent,
): Promise<Entity> {
  const entity = { ...record, Published: await isOffered(ctx, placeOf(record), 'live') };
  for (const link of linksTo(entity)) await ctx.store.relationships.add(link);
  return origin ? saveEdit(ctx, origin, entity, event) : createEntity(ctx, entity, event);
}
