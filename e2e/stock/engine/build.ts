import type { Entity, Fields, Outcome, Property, Values, View } from './types.ts';

export const EV = '#Sitecore.Commerce.EntityViews.';
export const CORE = '#Sitecore.Commerce.Core.';
export const HIDDEN = { IsHidden: true, IsReadOnly: true };
export const READ_ONLY = { IsReadOnly: true };
export const REQUIRED = { IsRequired: true };
export const CONFIRM = { RequiresConfirmation: true };
export const INTEGER = { OriginalType: 'System.Int32' };
export const DECIMAL = { OriginalType: 'System.Decimal' };
export const BOOLEAN = { OriginalType: 'System.Boolean' };
export const DATE = { OriginalType: 'System.DateTimeOffset' };
export const MONEY = { OriginalType: 'Sitecore.Commerce.Core.Money' };
export const ENTITY_LINK = { UiType: 'EntityLink' };

const label = (name: string) => name.replace(/([a-z])([A-Z])/g, '$1 $2');

export const property = (Name: string, Value: string | null = '', more: Fields = {}): Property => ({
  Name,
  DisplayName: label(Name),
  Value,
  OriginalType: 'System.String',
  UiType: '',
  IsHidden: false,
  IsReadOnly: false,
  IsRequired: false,
  Policies: [],
  ...more,
});

/** One property per value; `Id` is a row's key and is not shown. */
export const properties = (values: Values, more: Record<string, Fields> = {}) =>
  Object.entries(values)
    .filter(([name]) => name !== 'Id')
    .map(([name, value]) => property(name, value, more[name]));

/** `Properties`, `ChildViews` and `Policies` stay missing unless given. */
export const view = (Name: string, more: Partial<View> = {}): View => ({
  '@odata.type': `${EV}EntityView`,
  Name,
  DisplayName: label(Name),
  EntityId: null,
  Action: '',
  ItemId: '',
  VersionedItemId: '-1',
  SelectedChildView: null,
  DisplayRank: 500,
  UiHint: 'Flat',
  Icon: 'chart_column_stacked',
  ActionResult: null,
  ...more,
});

export const row = (name: string, values: Values, more: Record<string, Fields> = {}) =>
  view(name, {
    ItemId: values.Id ?? '',
    VersionedItemId: `${values.Id ?? ''}-1`,
    Properties: properties(values, more),
  });

export const action = (Name: string, EntityView: string | null, more: Fields = {}): Fields => ({
  Name,
  DisplayName: label(Name),
  Description: null,
  IsEnabled: true,
  RequiresConfirmation: false,
  ConfirmationMessage: null,
  ConfirmationMessageTerm: null,
  UiHint: null,
  EntityView,
  Icon: /^(Remove|Delete)/.test(Name) ? 'delete' : Name.startsWith('Add') ? 'add' : 'edit',
  Policies: [],
  ...more,
});

export const policy = (type: string, more: Fields): Fields => ({
  '@odata.type': type,
  PolicyId: '5f0c2b7e9d1a4c36b8e4a7d2c1f09e83',
  Models: [],
  RuleSet: null,
  ...more,
});

export const offers = (...Actions: Fields[]) => [policy(`${EV}ActionsPolicy`, { Actions })];

export const multiStep = (name: string, FirstStep: Fields, more: Fields = {}) =>
  action(name, '', { Policies: [policy(`${EV}MultiStepActionPolicy`, { FirstStep })], ...more });

export const section = (name: string, Properties: Property[], ...actions: Fields[]) =>
  view(name, { Properties, Policies: offers(...actions) });

export const table = (name: string, ChildViews: View[], ...actions: Fields[]) =>
  view(name, { UiHint: 'Table', ChildViews, Policies: offers(...actions) });

export const choices = (list: Record<string, string>, { multiple = false, preset = '' } = {}) => ({
  UiType: 'SelectList',
  Policies: [
    policy(`${CORE}AvailableSelectionsPolicy`, {
      List: Object.entries(list).map(([Name, DisplayName]) => ({ Name, DisplayName, IsDefault: Name === preset })),
      AllowMultiSelect: multiple,
    }),
  ],
});

export const range = (MinAllow: number, MaxAllow: number | string) => ({
  Policies: [policy(`${CORE}MinMaxValuePolicy`, { MinAllow, MaxAllow })],
});

export const money = (CurrencyCode: string, amount: string) => `{"CurrencyCode":"${CurrencyCode}","Amount":${amount}}`;
export const listText = (items: string[]) => JSON.stringify(items, null, 2).replaceAll('\n', '\r\n');

export const message = (Code: string, Text: string, CommerceTermKey: string | null = null) => ({
  MessageDate: '2021-03-09T14:05:00.1234567Z',
  Code,
  Text,
  CommerceTermKey,
});

export const refuse = (text: string, code = 'Error', term: string | null = null): Outcome => ({
  refused: true,
  messages: [message(code, text, term)],
});

export const invalid = (name: string) =>
  refuse(`Invalid or missing value for property '${name}'.`, 'ValidationError', 'InvalidOrMissingPropertyValue');

export const redirect = (RedirectUrl: string): Outcome => ({
  models: [{ '@odata.type': `${CORE}RedirectUrlModel`, Name: '', RedirectUrl }],
});

export const nextStep = (from: View, Action: string, added: Property[], more: Partial<View> = {}): Outcome => ({
  view: {
    ...from,
    Action,
    Properties: [...(from.Properties ?? []).map((earlier) => ({ ...earlier, ...READ_ONLY })), ...added],
    ...more,
  },
});

export const entity = (type: string, name: string, values: Values, lists: Entity['lists'] = {}): Entity => ({
  id: `Entity-${type}-${name}`,
  type,
  version: 4,
  entityVersion: 1,
  values,
  lists,
});

export const valuesOf = (from: View): Values =>
  Object.fromEntries(
    (from.Properties ?? []).filter(({ Name }) => Name !== 'Version').map(({ Name, Value }) => [Name, Value]),
  );
