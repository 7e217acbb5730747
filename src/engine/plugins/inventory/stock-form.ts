import {
  addBlock,
  boolean,
  choice,
  type Context,
  currencyPlaces,
  decimalPlaces,
  doAction,
  type Entity,
  type Field,
  findProperty,
  instant,
  integer,
  money,
  type Money,
  refuseValue,
  required,
  type Values,
  withPlaces,
} from '../../core/index.ts';
import { invoicePriceOf, ORDER_KINDS, orderTermsOf, quantityOf } from './model.ts';
import { setOrderTerms } from './records.ts';

export const ORDER_FIELDS = {
  Preorderable: boolean(),
  PreorderAvailabilityDate: instant({ uiType: '' }),
  PreorderLimit: integer({ min: 0, help: 'inventory.help.Limit' }),
  Backorderable: boolean(),
  BackorderAvailabilityDate: instant({ uiType: '' }),
  BackorderLimit: integer({ min: 0, help: 'inventory.help.Limit' }),
};

const COUNT_FIELDS = {
  Quantity: required(integer({ min: 0 })),
  InvoiceUnitPrice: money({ currencyField: 'InvoiceUnitPriceCurrency', min: 0 }),
};

type StockFields = typeof COUNT_FIELDS & { InvoiceUnitPriceCurrency: Field<string> } & typeof ORDER_FIELDS;
export type StockValues = Values<StockFields>;

export function stockFields(ctx: Context, record?: Entity): StockFields {
  const codes = new Set([...ctx.shop.currencies, invoicePriceOf(record)?.CurrencyCode ?? ctx.currency]);
  const InvoiceUnitPriceCurrency = choice([...codes].map((Name) => ({ Name, DisplayName: Name })));
  return { ...COUNT_FIELDS, InvoiceUnitPriceCurrency, ...ORDER_FIELDS };
}

export function stockValues(ctx: Context, record?: Entity): Partial<StockValues> {
  const [pre, back] = [orderTermsOf(record, 'Preorder'), orderTermsOf(record, 'Backorder')];
  return {
    Quantity: record && quantityOf(record),
    InvoiceUnitPrice: invoicePriceOf(record),
    InvoiceUnitPriceCurrency: invoicePriceOf(record)?.CurrencyCode ?? ctx.currency,
    ...{ Preorderable: pre.isAllowed, PreorderAvailabilityDate: pre.date, PreorderLimit: pre.limit },
    ...{ Backorderable: back.isAllowed, BackorderAvailabilityDate: back.date, BackorderLimit: back.limit },
  };
}

/** An untouched amount was not checked against a currency that changed beside it. */
function invoicePrice(
  ctx: Context,
  { InvoiceUnitPrice: price, InvoiceUnitPriceCurrency: currency }: StockValues,
): Money | undefined {
  if (!price || !currency || price.CurrencyCode === currency) return price;
  const count = currencyPlaces(currency);
  if (decimalPlaces(price.Amount) <= count) return { CurrencyCode: currency, Amount: withPlaces(price.Amount, count) };
  const values = { label: ctx.t('properties.InvoiceUnitPrice'), currency, count };
  throw refuseValue('InvoiceUnitPrice', count === 0 ? 'values.NoDecimals' : 'values.TooManyDecimals', values);
}

/** A copy of the record with the form's values. What customers have ordered so far is not the form's to change. */
export function withStockValues(ctx: Context, origin: Entity, values: StockValues): Entity {
  const record = { ...structuredClone(origin), Quantity: values.Quantity, InvoiceUnitPrice: invoicePrice(ctx, values) };
  for (const kind of ORDER_KINDS) {
    const before = orderTermsOf(origin, kind);
    const [isAllowed, date] = [values[`${kind}able`], values[`${kind}AvailabilityDate`]];
    const limit = values[`${kind}Limit`] ?? 0;
    if (isAllowed !== before.isAllowed || date !== before.date || limit !== before.limit)
      setOrderTerms(record, kind, { ...before, isAllowed, date, limit });
  }
  return record;
}

/** Other forms keep what a script leaves out. This one's contract is to clear it. */
export const clearOmittedTerms = addBlock(
  doAction,
  {
    name: 'Inventory.ClearOmittedTerms',
    when: (_, { action }) => action.view === 'EditInventory',
    run(_, state) {
      const omitted = Object.keys(ORDER_FIELDS).filter((name) => !findProperty(state.view, name));
      const Properties = [...state.view.Properties, ...omitted.map((Name) => ({ Name, Value: '' }))];
      state.view = { ...state.view, Properties };
    },
  },
  { before: 'Core.Run' },
);
