import {
  cell,
  defineAction,
  definePanel,
  defineTable,
  entityLinkCell,
  entityRow,
  instant,
  integer,
  newEntity,
  pagePath,
  Refusal,
  required,
  text,
} from '../../../core/index.ts';
import { AUTHORS, COUPON_GROUP, labelled, labelOf, PROMOTION, WORDS } from '../model.ts';
import { cells, stockModel, wordsCell } from '../views.ts';
import { generateCodes } from './codes.ts';
import { attach, couponNotices, linkTo } from './ownership.ts';

const PANEL = 'PrivateCoupons';

const fields = labelled({
  Prefix: text({ maxLength: 10, pattern: WORDS, help: 'promotions.help.Prefix' }),
  Suffix: text({ maxLength: 10, pattern: WORDS }),
  Total: required(integer({ min: 1, max: 1000, ...labelOf('CodeCount') })),
});

export const addPrivateCoupon = defineAction({
  ...{ name: 'AddPrivateCoupon', view: 'CouponDetails', pages: [PROMOTION], roles: AUTHORS, icon: 'add' },
  effect: 'create',
  offers: [{ panel: PANEL }],
  form: (ctx, { entity }) => ({ fields, policies: couponNotices(ctx, entity) }),
  async run(ctx, { entity }, { values }) {
    const { Prefix, Suffix } = values;
    const DisplayName = `${Prefix}••••••${Suffix}`;
    const group = newEntity(ctx, COUPON_GROUP, `${Prefix}-${Suffix}`, { ...values, DisplayName, AllocatedCount: 0 });
    if ((await ctx.store.entities.heads(group.Id)).length > 0)
      throw new Refusal('failed', [{ key: 'promotions.errors.GroupExists', property: 'Prefix' }]);
    group.Codes = await generateCodes(ctx, group.Id, values);
    const event = { term: 'promotions.history.CouponAdded', values: { code: DisplayName } };
    return {
      saved: await attach(ctx, entity, group, event),
      redirect: pagePath({ entityId: group.Id }),
      models: [stockModel('Coupons.PrivateCouponGroupAdded', { GroupFriendlyId: group.FriendlyId })],
    };
  },
});

export const privateCouponTable = defineTable({
  name: PANEL,
  pages: [PROMOTION],
  rank: 700,
  paginate: 'PaginatePrivateCouponList',
  load: (ctx, { entity }, range) => ctx.store.relationships.targets(entity.Id, linkTo(COUPON_GROUP), 'latest', range),
  row: (ctx, group) =>
    entityRow('CouponDetails', group, [
      // A live-only environment has no page for a group.
      ctx.audience === 'live'
        ? wordsCell(ctx, 'Codes', group.DisplayName)
        : entityLinkCell(ctx, 'Codes', group.DisplayName, group.Id, labelOf('Codes')),
      ...cells(ctx, { Total: fields.Total, AllocatedCount: integer() }, group),
      cell(ctx, 'DateCreated', instant({ uiType: '' }), group.DateCreated),
    ]),
});

export const groupDetails = definePanel({
  name: 'Details',
  pages: [COUPON_GROUP],
  rank: 100,
  content: (ctx, { entity }) => ({ Properties: cells(ctx, { ...fields, AllocatedCount: integer() }, entity) }),
});
