import {
  type Context,
  type Crumb,
  displayNameOf,
  type Entity,
  type EntityType,
  findEntity,
  pagePath,
  type SearchText,
  textOf,
  textsInAllLanguages,
} from '../../core/index.ts';
import { isApproved, promotionStatus } from './authoring/status.ts';
import { AUTHORS, BOOK, bookIdOf, COUPON, COUPON_GROUP, DASHBOARD, PROMOTION, SAVED_CART } from './model.ts';

const searchText = (entity: Entity): SearchText => ({
  title: [entity.Name, ...textsInAllLanguages(entity, 'DisplayName')],
  body: ['DisplayText', 'DisplayCartText', 'Description'].flatMap((field) => textsInAllLanguages(entity, field)),
});

/** A promotion is in its book, and a coupon in its promotion. */
async function breadcrumbs(ctx: Context, entity: Entity): Promise<Crumb[]> {
  const owner = await findEntity(ctx, entity.Type === PROMOTION ? bookIdOf(entity) : textOf(entity, 'Promotion'));
  if (!owner) return [];
  const crumb = { DisplayName: displayNameOf(ctx, owner), Href: pagePath({ entityId: owner.Id }) };
  return [...(await breadcrumbs(ctx, owner)), crumb];
}

function entityType(name: string, namespace: string, rest: Partial<EntityType>): EntityType {
  return { name, fullName: `${namespace}.${name}`, versioned: false, roles: AUTHORS, dashboard: DASHBOARD, ...rest };
}

const PROMOTIONS = 'Sitecore.Commerce.Plugin.Promotions';
const COUPONS = 'Sitecore.Commerce.Plugin.Coupons';
const isLive = (): boolean => false;

export const entityTypes = [
  entityType(BOOK, PROMOTIONS, { searchText }),
  entityType(PROMOTION, PROMOTIONS, { searchText, breadcrumbs, isLive: isApproved, status: promotionStatus }),
  entityType(COUPON, COUPONS, { breadcrumbs, isLive }),
  entityType(COUPON_GROUP, COUPONS, { breadcrumbs, isLive }),
  entityType(SAVED_CART, 'Endcap', { isLive }),
];
