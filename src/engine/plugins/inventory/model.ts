import { type Entity, entityIdOf, findComponent, type Money, textOf } from '../../core/index.ts';
import { CATALOG, ITEM, linkType } from '../catalog/index.ts';

export const SET = 'InventorySet';
export const RECORD = 'InventoryInformation';
export const DASHBOARD = 'InventoryDashboard';
export const SETS_SCOPE = 'InventorySetsScope';
export const ROLES = ['Merchandiser'];

export const SET_TO_CATALOG = linkType(SET, CATALOG);
export const SET_TO_RECORD = linkType(SET, RECORD);
export const ITEM_TO_RECORD = linkType(ITEM, RECORD);

/** What .NET's `int` holds. */
export const MAX_QUANTITY = 2 ** 31 - 1;

export const PANELS = {
  sets: 'InventorySets',
  ofSet: 'InventorySetSellableItems',
  ofItem: 'SellableItemInventorySets',
  record: 'InventoryInformation',
} as const;

/** Where stock can be: one set, and one item or variant. */
export interface Place {
  setId: string;
  itemId: string;
  /** '' for the item itself. */
  variantId: string;
}

export const friendlyIdOf = (entityId: string): string => entityId.replace(/^Entity-[^-]+-/, '');

export function recordIdOf({ setId, itemId, variantId }: Place): string {
  return entityIdOf(RECORD, [friendlyIdOf(setId), friendlyIdOf(itemId), variantId].filter(Boolean).join('-'));
}

export function placeOf(record: Entity): Place {
  const target = (field: string): string =>
    textOf(record[field] as Record<string, unknown> | undefined, 'EntityTarget');
  return { setId: target('InventorySet'), itemId: target('SellableItem'), variantId: textOf(record, 'VariationId') };
}

/** Ids may hold hyphens, so item `A-1` and variant `1` of item `A` have the same record id. */
export function isAt(record: Entity, { setId, itemId, variantId }: Place): boolean {
  const own = placeOf(record);
  return own.setId === setId && own.itemId === itemId && own.variantId === variantId;
}

/** The form in which rows and pickers name a variant. */
export const withVariant = (id: string, variantId: string): string => (variantId ? `${id}|${variantId}` : id);

export function splitVariant(text: string): [id: string, variantId: string] {
  const [id = '', ...rest] = text.split('|');
  return [id, rest.join('|')];
}

export const quantityOf = (record: Entity | undefined): number => Number(record?.Quantity ?? 0);

export const invoicePriceOf = (record: Entity | undefined): Money | undefined =>
  record?.InvoiceUnitPrice as Money | undefined;

/** The two ways to sell what is not there. Their components and fields are named alike. */
export const ORDER_KINDS = ['Preorder', 'Backorder'] as const;
export type OrderKind = (typeof ORDER_KINDS)[number];

export interface OrderTerms {
  isAllowed: boolean;
  date: string;
  /** 0 sets no limit. */
  limit: number;
  ordered: number;
}

export function orderTermsOf(record: Entity | undefined, kind: OrderKind): OrderTerms {
  const component = record && findComponent(record, `${kind}ableComponent`);
  return {
    isAllowed: component?.[`${kind}able`] === true,
    date: textOf(component, `${kind}AvailabilityDate`),
    limit: Number(component?.[`${kind}Limit`] ?? 0),
    ordered: Number(component?.[`${kind}edQuantity`] ?? 0),
  };
}

export function takesOrders(record: Entity, kind: OrderKind): boolean {
  const { isAllowed, limit, ordered } = orderTermsOf(record, kind);
  return isAllowed && (limit === 0 || ordered < limit);
}
