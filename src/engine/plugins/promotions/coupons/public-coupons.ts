import {
  cell,
  type Context,
  defineAction,
  defineTable,
  displayNameOf,
  type Entity,
  findEntity,
  instant,
  newEntity,
  Refusal,
  refuse,
  type Subject,
  text,
} from '../../../core/index.ts';
import { isDraft, unlessDraft } from '../authoring/status.ts';
import { AUTHORS, COUPON, labelled, PROMOTION, WORDS } from '../model.ts';
import { partRow, stockModel, wordsCell } from '../views.ts';
import { reserveCode } from './codes.ts';
import { attach, couponNotices, detach, linkTo } from './ownership.ts';

const PANEL = 'PublicCoupons';
const REMOVE = 'RemovePublicCoupon';

export async function addPublicCoupon(ctx: Context, promotion: Entity, Code: string): Promise<Entity> {
  const coupon = newEntity(ctx, COUPON, Code, { Code, CouponType: 'Public' });
  if (!(await reserveCode(ctx, Code, coupon.Id)))
    throw new Refusal('failed', [{ key: 'messages.EntityExists', values: { id: Code }, property: 'Code' }]);
  return attach(ctx, promotion, coupon, { term: 'promotions.history.CouponAdded', values: { code: Code } });
}

const add = defineAction({
  ...{ name: 'AddPublicCoupon', view: PANEL, pages: [PROMOTION], roles: AUTHORS, icon: 'add' },
  effect: 'create',
  offers: [{ panel: PANEL }],
  form: (ctx, { entity }) => ({
    fields: labelled({ Code: text({ required: true, maxLength: 30, pattern: WORDS, help: 'promotions.help.Code' }) }),
    policies: couponNotices(ctx, entity),
  }),
  async run(ctx, { entity }, { values: { Code } }) {
    await addPublicCoupon(ctx, entity, Code);
    return { models: [stockModel('Coupons.PublicCouponAdded', { CouponFriendlyId: Code })] };
  },
});

async function couponInRow(ctx: Context, { entity, itemId }: Subject): Promise<Entity> {
  const coupon = await findEntity(ctx, itemId);
  if (coupon?.Type === COUPON && coupon.Promotion === entity.Id) return coupon;
  throw refuse('notFound', 'messages.NotThere', { child: itemId, parent: displayNameOf(ctx, entity) });
}

const remove = defineAction({
  ...{ name: REMOVE, view: '', pages: [PROMOTION], roles: AUTHORS, icon: 'delete', confirm: true },
  effect: 'state',
  offers: [{ panel: PANEL, onRows: true }],
  unavailable: unlessDraft,
  target: async (ctx, subject) => (await couponInRow(ctx, subject)).Name,
  async run(ctx, subject) {
    const coupon = await couponInRow(ctx, subject);
    const event = { term: 'promotions.history.CouponRemoved', values: { code: coupon.Name } };
    return { saved: await detach(ctx, subject.entity, coupon, event) };
  },
});

export const publicCouponActions = [add, remove];

export const publicCouponTable = defineTable({
  name: PANEL,
  pages: [PROMOTION],
  rank: 600,
  paginate: 'PaginatePublicCouponList',
  load: (ctx, { entity }, range) => ctx.store.relationships.targets(entity.Id, linkTo(COUPON), 'latest', range),
  row(ctx, coupon, { entity }) {
    const properties = [
      wordsCell(ctx, 'Code', coupon.Name),
      cell(ctx, 'DateCreated', instant({ uiType: '' }), coupon.DateCreated),
    ];
    return partRow('CouponDetails', entity, coupon.Id, properties, isDraft(entity) ? [] : [REMOVE]);
  },
});
