import {
  action,
  BOOLEAN,
  CONFIRM,
  entity,
  HIDDEN,
  invalid,
  multiStep,
  nextStep,
  properties,
  property,
  READ_ONLY,
  refuse,
  REQUIRED,
  row,
  section,
  table,
} from '../build.ts';
import type { Content, Context } from '../types.ts';
import { addressFields, countryField } from './address.ts';
import { entityRow, listOf, ofType, removeSelected, save, selected } from './lists.ts';
import { searchBox } from './search.ts';

const address = (Id: string, AddressName: string) => ({
  Id,
  AddressName,
  Country: 'US',
  Address1: '1 Sample Lane',
  City: 'Fernhollow',
  State: 'OR',
  ZipPostalCode: '97000',
});

const detailFields = ({ entity: { values } }: Context) => properties(values, { UserName: READ_ONLY, Email: REQUIRED });

export const customers: Content = {
  seed: () => [
    entity(
      'Customer',
      'Fernhollow',
      {
        UserName: 'Storefront\\fernhollow',
        Email: 'office@fernhollow.example',
        FirstName: 'Fernhollow',
        LastName: 'Nursery',
      },
      { Addresses: [address('home', 'Home'), address('billing', 'Billing'), address('depot', 'Depot')] },
    ),
  ],
  pages: {
    CustomersDashboard: ({ state }) => ({
      DisplayName: 'Customers',
      ChildViews: [
        searchBox('CustomersScope'),
        table(
          'Customers',
          ofType(state, 'Customer').map((each) => entityRow(each, 'UserName', 'Email')),
        ),
      ],
    }),
    'Customer/Master': (context) => ({
      DisplayName: `${context.entity.values.FirstName} ${context.entity.values.LastName}`,
      ChildViews: [
        section('Details', detailFields(context), action('EditCustomer', 'Details')),
        table(
          'Addresses',
          listOf(context.entity, 'Addresses').map((each) =>
            row('AddressDetails', each, { AddressName: { UiType: 'ItemLink' } }),
          ),
          multiStep('AddAddress', action('SelectAddressCountry', 'AddressDetails')),
          action('EditAddress', 'AddressDetails'),
          action('RemoveAddress', '', CONFIRM),
        ),
      ],
    }),
    'Customer/AddressDetails': (context) => ({ Properties: properties(selected(context, 'Addresses') ?? {}) }),
  },
  actions: {
    EditCustomer: {
      view: 'Details',
      form: (context) => ({ Properties: detailFields(context) }),
      run: (context, values) =>
        /^[\w.-]+@[\w.-]+$/.test(values.Email ?? '') ? save(context, values) : invalid('Email'),
    },
    SelectAddressCountry: {
      view: 'AddressDetails',
      form: () => ({ Action: 'GetCountryRegionsForCustomers', Properties: [countryField()] }),
    },
    GetCountryRegionsForCustomers: {
      view: 'AddressDetails',
      run: (_, values, form) =>
        nextStep(form, 'AddAddress', [
          property('CountryCode', values.Country, HIDDEN),
          ...addressFields(values),
          property('IsPrimary', 'False', BOOLEAN),
        ]),
    },
    AddAddress: {
      view: 'AddressDetails',
      run({ entity: owner }, values) {
        if (!values.CountryCode) return invalid('Country');
        const AddressId = `address-${owner.version}`;
        listOf(owner, 'Addresses').push({ Id: AddressId, ...values });
        return { models: [{ '@odata.type': '#Sitecore.Commerce.Plugin.Customers.CustomerAddressAdded', AddressId }] };
      },
    },
    EditAddress: {
      view: 'AddressDetails',
      form(context) {
        const known = selected(context, 'Addresses') ?? {};
        return { Properties: [{ ...countryField(known.Country), ...READ_ONLY }, ...addressFields(known)] };
      },
      run(context, values) {
        const known = selected(context, 'Addresses');
        if (!known) return invalid('ItemId');
        Object.assign(known, values);
      },
    },
    RemoveAddress: {
      view: '',
      run(context) {
        if (context.itemId === 'billing') return refuse('The billing address is used by an open order.');
        return selected(context, 'Addresses') ? removeSelected(context, 'Addresses') : invalid('ItemId');
      },
    },
  },
};
