import {
  cell,
  choice,
  type Choice,
  type Context,
  defineAction,
  definePanel,
  ensureEntityPolicy,
  entityFields,
  type EntityView,
  type FactSource,
  type Holder,
  makePolicy,
  makeView,
  type Money,
  money,
  plain,
  refuse,
  required,
  type Subject,
  textCell,
} from '../../core/index.ts';
import { EDITORS, ITEM, LIST_PRICING_POLICY, listPriceIn, listPricesOf, VARIANT } from './model.ts';

const PANEL = 'SellableItemListPricing';
const PAGES = [ITEM, VARIANT];

export function currencyChoice(ctx: Context, code: string): Choice {
  const name = new Intl.DisplayNames([ctx.locale], { type: 'currency' }).of(code);
  return { Name: code, DisplayName: name === code ? code : `${name} (${code})` };
}

function setPrices(holder: Holder, prices: Money[]): void {
  ensureEntityPolicy(holder, LIST_PRICING_POLICY).Prices = prices;
}

/** A row's id is `<variant id>|<currency>`, with nothing before the bar for the item itself. */
function priceRow(ctx: Context, subject: Subject, price: Money): EntityView {
  return makeView('ListPrice', {
    ...entityFields(subject.entity),
    ItemId: `${subject.part?.Id ?? ''}|${price.CurrencyCode}`,
    Properties: [
      textCell(ctx, 'Currency', currencyChoice(ctx, price.CurrencyCode).DisplayName),
      cell(ctx, 'ListPrice', money(), price),
    ],
  });
}

/** Without a currency in the item id, it is the request's. */
function rowPrice(ctx: Context, { holder, itemId }: Subject): Money {
  const currency = itemId.split('|')[1] ?? ctx.currency;
  const price = listPriceIn(holder, currency);
  if (!price) throw refuse('notFound', 'messages.NoSuchPrice', { currency });
  return price;
}

export const listPricePanel = definePanel({
  name: PANEL,
  within: 'SellableItemPricing',
  pages: PAGES,
  rank: 210,
  content: (ctx, subject) => ({
    UiHint: 'Table',
    Policies: subject.part ? [makePolicy('PanelPolicy', { EmptyText: ctx.t('texts.UsesItemPrices') })] : [],
    ChildViews: listPricesOf(subject.holder).map((price) => priceRow(ctx, subject, price)),
  }),
});

const onPrices = { view: PANEL, pages: PAGES, roles: EDITORS, effect: 'edit' } as const;
const unpriced = (ctx: Context, holder: Holder): string[] =>
  ctx.shop.currencies.filter((code) => !listPriceIn(holder, code));

const addPrice = defineAction({
  ...onPrices,
  name: 'AddSellableItemListPrice',
  icon: 'add',
  offers: [{ panel: PANEL }],
  unavailable: (ctx, { holder }) =>
    unpriced(ctx, holder).length === 0 ? { key: 'messages.AllCurrenciesPriced' } : undefined,
  form: (ctx, { holder }) => ({
    fields: {
      Currency: choice(
        unpriced(ctx, holder).map((code) => currencyChoice(ctx, code)),
        { required: true },
      ),
      ListPrice: required(money({ currencyField: 'Currency', min: 0 })),
    },
  }),
  run: (_, { holder }, { values }) => setPrices(holder, [...listPricesOf(holder), values.ListPrice]),
});

const editPrice = defineAction({
  ...onPrices,
  name: 'EditSellableItemListPrice',
  icon: 'edit',
  offers: [{ panel: PANEL, onRows: 'oneAtATime' }],
  form(ctx, subject) {
    const ListPrice = rowPrice(ctx, subject);
    const Currency = ListPrice.CurrencyCode;
    return {
      fields: {
        Currency: choice([currencyChoice(ctx, Currency)], { readOnly: true }),
        ListPrice: required(money({ currency: Currency, min: 0 })),
      },
      values: { Currency, ListPrice },
    };
  },
  run(_, { holder }, { values: { Currency, ListPrice }, changed }) {
    if (changed.length > 0)
      setPrices(
        holder,
        listPricesOf(holder).map((price) => (price.CurrencyCode === Currency ? ListPrice : price)),
      );
  },
});

const removePrice = defineAction({
  ...onPrices,
  name: 'RemoveSellableItemListPrice',
  confirm: true,
  offers: [{ panel: PANEL, onRows: true, emphasis: 'danger' }],
  target: (ctx, subject) => currencyChoice(ctx, rowPrice(ctx, subject).CurrencyCode).DisplayName,
  // A script that names another currency is refused, instead of losing the price in the request's.
  form(ctx, subject) {
    const Currency = rowPrice(ctx, subject).CurrencyCode;
    return { fields: { Currency: plain({ hidden: true, readOnly: true }) }, values: { Currency } };
  },
  run(ctx, subject) {
    const removed = rowPrice(ctx, subject);
    setPrices(
      subject.holder,
      listPricesOf(subject.holder).filter((price) => price !== removed),
    );
  },
});

export const listPriceActions = [addPrice, editPrice, removePrice];

export const listPriceFacts: FactSource = {
  pages: PAGES,
  facts: (_, { holder }) =>
    listPricesOf(holder).map((value) => ({
      key: `ListPrice.${value.CurrencyCode}`,
      label: 'properties.ListPrice',
      qualifier: value.CurrencyCode,
      field: money(),
      value,
    })),
};
