import { makePolicy, ODATA } from '../../src/protocol/policies.ts';

// The same records for both apps: plain for react-admin, and as views for Endcap.
const ofType = (type, names) => names.split(' ').map((name) => ({ name, type }));
const shared = [...ofType('text', 'name code brand colour material'), ...ofType('number', 'price stock')];

export const FIELDS = {
  columns: [...shared, ...ofType('date', 'updated')],
  inputs: [
    ...shared,
    ...ofType('text', 'maker origin season range finish care barcode supplier note'),
    ...ofType('number', 'weight width height depth'),
  ],
};

const VALUES = {
  text: (name, id) => `${name} ${id}`,
  number: (name, id) => ((id * 37 + name.length) % 900) + 1,
  date: (_, id) => new Date(Date.UTC(2026, 0, 1 + (id % 365), 12)).toISOString(),
};

const record = (id) => ({
  id,
  ...Object.fromEntries([...FIELDS.columns, ...FIELDS.inputs].map(({ name, type }) => [name, VALUES[type](name, id)])),
});
const records = (first, count) => Array.from({ length: count }, (_, index) => record(first + index));

export const LISTS = { products: records(1, 100), archive: records(1001, 1000) };

const TYPES = { text: 'System.String', number: 'System.Decimal', date: 'System.DateTimeOffset' };
const capitalized = (name) => name[0].toUpperCase() + name.slice(1);

const view = (Name, more) => ({
  ...{ '@odata.type': ODATA.view, Name, DisplayName: capitalized(Name), EntityId: '', EntityVersion: 0, Action: '' },
  ...{ ItemId: '', VersionedItemId: '', DisplayRank: 500, UiHint: 'Flat', Icon: '' },
  ...{ Properties: [], ChildViews: [], Policies: [], ...more },
});

const properties = (fields, values, IsReadOnly) =>
  fields.map(({ name, type }) => ({
    ...{ Name: name, DisplayName: capitalized(name), Value: String(values[name]), OriginalType: TYPES[type] },
    ...{ UiType: IsReadOnly && name === 'name' ? 'EntityLink' : '', IsHidden: false, IsReadOnly },
    ...{ IsRequired: false, Policies: [] },
  }));

const EDIT = {
  ...{ Name: 'EditProduct', DisplayName: 'Edit product', IsEnabled: true, EntityView: 'Details' },
  Policies: [makePolicy('ActionPolicy', { ShortLabel: 'Edit', Target: 'row' })],
};

const row = (values) =>
  view('Summary', { ItemId: `Entity-Product-${values.id}`, Properties: properties(FIELDS.columns, values, true) });

export function listView(name) {
  const Policies = [makePolicy('ActionsPolicy', { Actions: [EDIT] })];
  return view(name, { ChildViews: [view('Rows', { UiHint: 'Table', Policies, ChildViews: LISTS[name].map(row) })] });
}

export const formView = () =>
  view('Details', { Action: EDIT.Name, Properties: properties(FIELDS.inputs, LISTS.products[0], false) });

/** A record's page, with a link to the next one. */
export function recordView(EntityId) {
  const id = Number(EntityId.split('-').at(-1));
  const ChildViews = [
    view('Details', { Properties: properties(FIELDS.inputs.slice(1), record(id), true) }),
    view('Rows', { UiHint: 'Table', ChildViews: records(id + 1, 5).map(row) }),
  ];
  return view('Master', { EntityId, DisplayName: `Product ${id}`, ChildViews });
}

export const toolsView = (...names) => view('Tools', { ChildViews: names.map((name) => view(name, { ItemId: name })) });
