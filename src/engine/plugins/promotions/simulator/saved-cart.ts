import {
  boolean,
  decimal,
  type Entity,
  instant,
  integer,
  InvalidValue,
  listOf,
  tags,
  text,
  textOf,
} from '../../../core/index.ts';
import { type CartRequest, LIMITS } from '../carts/request.ts';
import { SAVED_CART } from '../model.ts';
import { currencyField, languageField } from '../rules/shopper-qualifications.ts';
import { defineSettingsPanel } from '../settings-panel.ts';

export type SavedLine = CartRequest['lines'][number] & { id: string };

export const linesOf = (cart: Entity): SavedLine[] => listOf(cart, 'Lines');

const amount = { min: 0, max: 1_000_000_000 };
const coupons = tags({ help: 'promotions.help.Coupons' });

export const cartName = text({ required: true, maxLength: 100, label: 'columns.Name' });

export const cartSettings = defineSettingsPanel({
  name: 'CartSettings',
  page: SAVED_CART,
  rank: 600,
  region: 'aside',
  action: 'EditSavedCart',
  fields: (ctx) => ({
    DisplayName: cartName,
    Coupons: {
      ...coupons,
      decode(submitted: string, sibling: (name: string) => string) {
        const codes = coupons.decode(submitted, sibling);
        if (codes.length > LIMITS.coupons) throw new InvalidValue('values.TooManyTags', { max: LIMITS.coupons });
        return codes;
      },
    },
    Currency: currencyField(ctx),
    Date: instant({ help: 'promotions.help.CartDate' }),
    FulfillmentFee: decimal({ ...amount, help: 'promotions.help.FulfillmentFee' }),
    WithDrafts: boolean({ help: 'promotions.help.WithDrafts' }),
  }),
});

export const shopperSettings = defineSettingsPanel({
  name: 'CartShopper',
  page: SAVED_CART,
  rank: 700,
  region: 'aside',
  action: 'EditSavedCartShopper',
  fields: (ctx) => ({
    IsRegistered: boolean(),
    CustomerId: text({ maxLength: 128 }),
    Language: languageField(ctx),
    OrdersCount: integer({ min: 0, max: 1_000_000 }),
    OrdersTotal: decimal(amount),
    PurchasedItems: tags({ help: 'promotions.help.PurchasedItems' }),
    PurchasedTags: tags(),
    UsedCoupons: tags(),
  }),
});

export function requestOf(cart: Entity): CartRequest {
  const optional = (field: string): string | undefined => textOf(cart, field) || undefined;
  return {
    lines: linesOf(cart),
    coupons: listOf(cart, 'Coupons'),
    currency: optional('Currency'),
    date: optional('Date'),
    withDrafts: cart.WithDrafts === true,
    fulfillmentFee: optional('FulfillmentFee'),
    shopper: {
      isRegistered: cart.IsRegistered === true,
      customerId: textOf(cart, 'CustomerId'),
      language: optional('Language'),
      ordersCount: Number(cart.OrdersCount ?? 0),
      ordersTotal: optional('OrdersTotal') ?? '0',
      purchasedItems: listOf(cart, 'PurchasedItems'),
      purchasedTags: listOf(cart, 'PurchasedTags'),
      usedCoupons: listOf(cart, 'UsedCoupons'),
    },
    explain: true,
  };
}
