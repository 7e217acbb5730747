import { choices, DECIMAL, HIDDEN, invalid, nextStep, property, REQUIRED } from '../build.ts';
import type { Content } from '../types.ts';
import { addressFields, countryField } from './address.ts';
import { listOf } from './lists.ts';

const SHIPPING = 'OrderFulfillmentDetails';
const PAYMENT = 'OrderPaymentDetails';
const METHODS = {
  'b2000000-0000-4000-8000-000000000001': 'Ground',
  'b2000000-0000-4000-8000-000000000002': 'Next Day Air',
};

const optionForm = (options: Record<string, string>) => () => ({
  Properties: [property('Option', '', { ...REQUIRED, ...choices(options) })],
});
const amount = () => property('Amount', '0.0', { ...REQUIRED, ...DECIMAL });

export const fulfilment: Partial<Content> = {
  actions: {
    SelectFulfillmentOption: {
      view: SHIPPING,
      form: optionForm({ ShipToMe: 'Ship to address', Digital: 'Digital delivery' }),
      run(_, { Option }, form) {
        if (Option === 'ShipToMe') return nextStep(form, 'GetCountryRegionsForFulfillment', [countryField()]);
        if (Option !== 'Digital') return invalid('Option');
        return nextStep(form, 'SetFulfillment', [
          property('EmailAddress', '', REQUIRED),
          property('EmailContent', '', REQUIRED),
        ]);
      },
    },
    GetCountryRegionsForFulfillment: {
      view: SHIPPING,
      run: (_, values, form) => nextStep(form, 'GetFulfillmentMethods', addressFields(values)),
    },
    GetFulfillmentMethods: {
      view: SHIPPING,
      run: (_, __, form) =>
        nextStep(form, 'SetFulfillment', [property('FulfillmentOptionName', '', { ...REQUIRED, ...choices(METHODS) })]),
    },
    SetFulfillment: {
      view: SHIPPING,
      run({ entity }, values) {
        if (!values.EmailAddress && !values.FulfillmentOptionName) return invalid('Option');
        entity.lists.Fulfillments = [{ Id: 'fulfillment-1', ...values }];
      },
    },
    SelectPaymentOption: {
      view: PAYMENT,
      form: optionForm({ Federated: 'Card', GiftCard: 'Gift card' }),
      run(_, { Option }, form) {
        if (Option === 'GiftCard')
          return nextStep(form, 'AddPayment', [property('GiftCardCode', '', REQUIRED), amount()]);
        if (Option !== 'Federated') return invalid('Option');
        const added = [
          property('ClientToken', 'stand-in-client-token', HIDDEN),
          property('PaymentMethodNonce', '', { ...REQUIRED, IsHidden: true }),
          amount(),
          countryField(),
        ];
        return nextStep(form, 'GetCountryRegionsForFederatedPayment', added, { UiHint: 'BraintreePayment' });
      },
    },
    GetCountryRegionsForFederatedPayment: {
      view: PAYMENT,
      run: (_, values, form) => nextStep(form, 'AddPayment', addressFields(values), { UiHint: 'Flat' }),
    },
    AddPayment: {
      view: PAYMENT,
      run: ({ entity }, { Option = null, Amount = null }) =>
        void listOf(entity, 'Payments').push({ Id: `payment-${entity.version}`, Option, Amount }),
    },
  },
};
