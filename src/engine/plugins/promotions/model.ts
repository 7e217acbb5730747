import { type Component, type Entity, entityIdOf, type Fields, listOf, type Range, textOf } from '../../core/index.ts';
import { nameField as catalogNameField } from '../catalog/index.ts';

export const BOOK = 'PromotionBook';
export const PROMOTION = 'Promotion';
export const COUPON = 'Coupon';
export const COUPON_GROUP = 'PrivateCouponGroup';
export const SAVED_CART = 'SavedCart';
export const DASHBOARD = 'PromotionsDashboard';

export const MANAGERS = ['Promotioner Manager'];
export const AUTHORS = ['Promotioner', ...MANAGERS];

export const SCOPES = {
  promotions: 'PromotionsScope',
  items: 'PromotionItemsScope',
  categories: 'PromotionCategoriesScope',
} as const;

export const BOOK_LINK = 'PromotionBookToPromotion';
export const DISABLED_POLICY = 'DisabledPolicy';
export const COUPON_POLICY = 'CouponRequiredPolicy';
export const DEFAULT_PRIORITY = 100;
export const EVERYTHING: Range = { skip: 0, top: 2 ** 31 - 1 };

/** A qualification or a benefit, as a promotion holds it. */
export interface StoredRule {
  Id: string;
  /** Its name in the registry. */
  Name: string;
  /** How a qualification joins the one before it. */
  ConditionOperator?: string;
  Values: Record<string, unknown>;
}

export interface ListedItem {
  /** `<catalog>|<product id>|<variant id>` */
  ItemId: string;
  Excluded?: boolean;
}

export type RuleList = 'Qualifications' | 'Benefits';
export type ItemList = 'Items' | 'FreeGifts';

export const rulesIn = (promotion: Entity, list: RuleList): StoredRule[] => listOf(promotion, list);
export const itemsIn = (promotion: Entity, list: ItemList): ListedItem[] => listOf(promotion, list);
export const bookIdOf = (promotion: Component): string => entityIdOf(BOOK, textOf(promotion, 'BookName'));

export { WORDS } from '../catalog/index.ts';
export const nameField = { ...catalogNameField(50), label: 'properties.Name' };

/** All plugins' terms share one namespace, so this one's labels have a prefix. */
export const labelOf = (name: string): { label: string } => ({ label: `promotions.fields.${name}` });

export function labelled<F extends Fields>(fields: F): F {
  const entries = Object.entries(fields).map(([name, field]) => [name, { ...labelOf(name), ...field }]);
  return Object.fromEntries(entries) as F;
}
