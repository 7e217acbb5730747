import { approvalStateOf, type Context, type Entity, findEntityPolicy, textOf } from '../../../core/index.ts';
import type { Promotion } from '../calculation/types.ts';
import {
  bookIdOf,
  COUPON_POLICY,
  DEFAULT_PRIORITY,
  DISABLED_POLICY,
  EVERYTHING,
  itemsIn,
  PROMOTION,
  rulesIn,
} from '../model.ts';
import { memoryOf } from './remembered.ts';

const timeOrNever = (text: string): number => (text ? Date.parse(text) : Infinity);

/** A promotion as the calculation takes it. */
export function promotionOf(entity: Entity): Promotion {
  const items = itemsIn(entity, 'Items');
  return {
    id: entity.Id,
    bookId: bookIdOf(entity),
    isApproved: approvalStateOf(entity) === 'Approved',
    validFrom: Date.parse(textOf(entity, 'ValidFrom') || entity.DateCreated),
    validTo: timeOrNever(textOf(entity, 'ValidTo')),
    disabledAt: timeOrNever(textOf(findEntityPolicy(entity, DISABLED_POLICY), 'Date')),
    created: Date.parse(entity.DateCreated),
    priority: typeof entity.Priority === 'number' ? entity.Priority : DEFAULT_PRIORITY,
    isExclusive: entity.IsExclusive === true,
    needsCoupon: findEntityPolicy(entity, COUPON_POLICY) !== undefined,
    included: items.filter((item) => !item.Excluded).map((item) => item.ItemId),
    excluded: items.filter((item) => item.Excluded).map((item) => item.ItemId),
    gifts: itemsIn(entity, 'FreeGifts').map((gift) => gift.ItemId),
    qualifications: rulesIn(entity, 'Qualifications'),
    benefits: rulesIn(entity, 'Benefits'),
  };
}

/** Every promotion that this environment sees. */
export async function allPromotions(ctx: Context): Promise<Entity[]> {
  return (await ctx.store.entities.ofType(PROMOTION, ctx.audience, EVERYTHING)).items;
}

export interface StoredPromotions {
  promotions: readonly Promotion[];
  byId: ReadonlyMap<string, Entity>;
}

/** The same, ready for the calculation, and read again only after a write. */
export async function storedPromotions(ctx: Context): Promise<StoredPromotions> {
  const recall = await memoryOf(ctx);
  return recall(`promotions ${ctx.audience}`, async () => {
    const entities = await allPromotions(ctx);
    return { promotions: entities.map(promotionOf), byId: new Map(entities.map((entity) => [entity.Id, entity])) };
  });
}
