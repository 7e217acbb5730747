import {
  action,
  CONFIRM,
  DATE,
  DECIMAL,
  entity,
  HIDDEN,
  invalid,
  money,
  MONEY,
  multiStep,
  offers,
  properties,
  property,
  range,
  refuse,
  REQUIRED,
  row,
  section,
  table,
} from '../build.ts';
import { DECIMAL_MAX } from '../json.ts';
import type { Action, Content, Context, State } from '../types.ts';
import { entityRow, listOf, ofType, pagedTable, paginate, removeSelected, selected } from './lists.ts';
import { searchBox } from './search.ts';

const LISTS = ['Pending', 'OnHold', 'Completed'];

const order = (number: number, Status: string) =>
  entity(
    'Order',
    String(number),
    {
      OrderConfirmationId: `LARK${number}`,
      Email: `buyer${number}@larkspur.example`,
      Status,
      OrderPlacedDate: '2021-03-09T14:05:00.0000000+00:00',
      GrandTotal: money('USD', '64.50'),
    },
    {
      Lines: [
        { Id: 'line-1', Name: 'Steel Shovel', Quantity: '1.0', SellPrice: money('USD', '39.50') },
        { Id: 'line-2', Name: 'Leaf Rake', Quantity: '2.0', SellPrice: money('USD', '12.50') },
      ],
      Payments: [{ Id: 'payment-1', Option: 'GiftCard', Amount: '64.50' }],
    },
  );

const orderRows = (state: State, listName: string) =>
  ofType(state, 'Order')
    .filter(({ values }) => listName === `OrdersList-${values.Status}Orders`)
    .map((each) => entityRow(each, 'OrderConfirmationId', 'Email', 'Status'));

const listPages = LISTS.map((status) => {
  const name = `OrdersList-${status}Orders`;
  const more = { DisplayName: `${status} Orders`, Policies: offers(action('PaginateOrdersList', '')) };
  return [name, ({ state }: Context) => pagedTable(name, orderRows(state, name), more)] as const;
});

const move = (view: string, from: string[], to: string): Action => ({
  view,
  run({ entity: { values } }) {
    if (!from.includes(values.Status ?? '')) return refuse(`An order that is ${values.Status} cannot become ${to}.`);
    values.Status = to;
  },
});

function master({ entity: shown }: Context) {
  const held = { IsEnabled: shown.values.Status === 'OnHold' };
  const pending = { IsEnabled: shown.values.Status === 'Pending' };
  const rows = (list: string, name: string) =>
    listOf(shown, list).map((each) => row(name, each, { Quantity: DECIMAL, SellPrice: MONEY }));
  return {
    DisplayName: shown.values.OrderConfirmationId,
    ChildViews: [
      section(
        'Summary',
        properties(shown.values, { OrderPlacedDate: { ...DATE, UiType: 'FullDateTime' }, GrandTotal: MONEY }),
        action('HoldOrder', 'Details', { ...pending, ...CONFIRM }),
        action('CommitOnHoldOrder', 'Details', { ...held, ...CONFIRM }),
        action('CancelOrder', null, { ...pending, ...CONFIRM, ConfirmationMessage: 'Cancel this order for good?' }),
      ),
      table(
        'Lines',
        rows('Lines', 'LineItemDetails'),
        action('EditLineItem', 'EditLineItem', held),
        action('DeleteLineItem', 'DeleteLineItem', { ...held, ...CONFIRM }),
      ),
      {
        ...table(
          'OrderFulfillments',
          rows('Fulfillments', 'OrderFulfillmentDetails'),
          multiStep('SetFulfillment', action('SelectFulfillmentOption', 'OrderFulfillmentDetails'), held),
        ),
        UiHint: 'List',
      },
      table(
        'OrderPayments',
        rows('Payments', 'OrderPaymentDetails'),
        multiStep('AddPayment', action('SelectPaymentOption', 'OrderPaymentDetails'), held),
      ),
    ],
  };
}

export const orders: Content = {
  seed: () => [
    order(1001, 'Pending'),
    order(1002, 'OnHold'),
    ...Array.from({ length: 12 }, (_, index) => order(1003 + index, 'Completed')),
  ],
  pages: {
    OrdersDashboard: () => ({
      DisplayName: 'Orders',
      Policies: offers(
        action('PendingOrders', 'OrdersList-PendingOrders', { UiHint: 'RelatedList' }),
        action('OnHoldOrders', '/entityView/OrdersList-OnHoldOrders', { UiHint: 'RelatedList' }),
        action('CompletedOrders', 'OrdersList-CompletedOrders', { UiHint: 'relatedlist' }),
      ),
      ChildViews: [searchBox('OrdersScope')],
    }),
    ...Object.fromEntries(listPages),
    'Order/Master': master,
  },
  actions: {
    PaginateOrdersList: paginate(({ state }, { ListName }) => orderRows(state, ListName ?? '')),
    HoldOrder: move('Details', ['Pending'], 'OnHold'),
    CommitOnHoldOrder: move('Details', ['OnHold'], 'Pending'),
    // The form comes back without its action, which the client must fill in.
    CancelOrder: { ...move('', ['Pending'], 'Cancelled'), form: () => ({ Action: '' }) },
    EditLineItem: {
      view: 'EditLineItem',
      form: (context) => ({
        Properties: [
          property('ParentId', null, HIDDEN),
          property('ItemId', context.itemId, HIDDEN),
          property('Quantity', selected(context, 'Lines')?.Quantity, {
            ...DECIMAL,
            ...REQUIRED,
            ...range(1, DECIMAL_MAX),
          }),
        ],
      }),
      run(context, { Quantity = null }) {
        const line = selected(context, 'Lines');
        if (!line) return invalid('ItemId');
        if (!(Number(Quantity) >= 1)) return invalid('Quantity');
        line.Quantity = Quantity;
        return { models: [{ '@odata.type': '#Sitecore.Commerce.Plugin.Carts.Totals', Name: '' }] };
      },
    },
    DeleteLineItem: {
      view: 'DeleteLineItem',
      run: (context) => (selected(context, 'Lines') ? removeSelected(context, 'Lines') : invalid('ItemId')),
    },
  },
};
