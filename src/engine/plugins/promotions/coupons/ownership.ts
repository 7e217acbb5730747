import {
  addBlock,
  type Context,
  createEntity,
  deleteEntity,
  ensureEntityPolicy,
  type Entity,
  findEntityPolicy,
  type HistoryEvent,
  notice,
  type Policy,
  removeEntity,
  saveEdit,
} from '../../../core/index.ts';
import { isApproved } from '../authoring/status.ts';
import { COUPON, COUPON_GROUP, COUPON_POLICY, PROMOTION } from '../model.ts';

export const linkTo = (type: string): string => `${PROMOTION}To${type}`;
const LINKS = [COUPON, COUPON_GROUP].map(linkTo);

/** Stores a coupon or a group, and makes the promotion require one. */
export async function attach(ctx: Context, promotion: Entity, coupons: Entity, event: HistoryEvent): Promise<Entity> {
  const saved = await createEntity(ctx, { ...coupons, Promotion: promotion.Id });
  await ctx.store.relationships.add({ type: linkTo(coupons.Type), sourceId: promotion.Id, targetId: coupons.Id });
  const edited = structuredClone(promotion);
  ensureEntityPolicy(edited, COUPON_POLICY);
  await saveEdit(ctx, promotion, edited, event);
  return saved;
}

/** Without its last coupon, the promotion is automatic again. */
export async function detach(ctx: Context, promotion: Entity, coupons: Entity, event: HistoryEvent): Promise<Entity> {
  await deleteEntity(ctx, coupons);
  const hasOthers = (await ctx.store.relationships.from(promotion.Id, LINKS)).length > 0;
  const Policies = promotion.Policies?.filter((policy) => hasOthers || policy.Type !== COUPON_POLICY);
  return saveEdit(ctx, promotion, { ...promotion, Policies }, event);
}

export function couponNotices(ctx: Context, promotion: Entity): Policy[] {
  return [
    ...(isApproved(promotion) ? [notice(ctx.t('texts.TakesEffectAtOnce'), 'Warning')] : []),
    ...(findEntityPolicy(promotion, COUPON_POLICY) ? [] : [notice(ctx.t('promotions.texts.FirstCoupon'))]),
  ];
}

export const deleteCouponsWithPromotion = addBlock(
  removeEntity,
  {
    name: 'Promotions.DeleteCoupons',
    when: (_, { entity }) => entity.Type === PROMOTION,
    async run(ctx, { entity }) {
      for (const { targetId } of await ctx.store.relationships.from(entity.Id, LINKS)) {
        const coupons = await ctx.store.entities.find(targetId, 'latest');
        if (coupons) await deleteEntity(ctx, coupons);
      }
    },
  },
  { before: 'Core.Remove' },
);
