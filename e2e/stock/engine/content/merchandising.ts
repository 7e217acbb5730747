import {
  action,
  BOOLEAN,
  choices,
  CONFIRM,
  entity,
  EV,
  invalid,
  message,
  multiStep,
  nextStep,
  offers,
  policy,
  properties,
  property,
  READ_ONLY,
  refuse,
  REQUIRED,
  row,
  section,
  table,
  valuesOf,
  view,
  CORE,
} from '../build.ts';
import { LANGUAGES } from '../terms.ts';
import type { Content, Context, Entity } from '../types.ts';
import { entityRow, listOf, ofType, pagedTable, paginate, removeSelected, save, selected } from './lists.ts';
import { images } from './media.ts';
import { searchBox } from './search.ts';
import { isDraft, versionSections } from './versions.ts';

const numbered = (count: number) => Array.from({ length: count }, (_, index) => String(index + 1).padStart(2, '0'));
const catalog = (Name: string, DisplayName: string) => entity('Catalog', Name, { Name, DisplayName, State: 'Draft' });
const item = (ProductId: string, DisplayName: string, lists: Entity['lists'] = {}) =>
  entity(
    'SellableItem',
    ProductId,
    { ProductId, Name: DisplayName.toLowerCase(), DisplayName, Brand: 'Larkspur Tools', State: 'Draft' },
    lists,
  );
const variant = (Id: string, DisplayName: string) => ({ Id, VariantId: Id, DisplayName, Disabled: 'False' });

function seed() {
  const shovel = item('Shovel', 'Steel Shovel', {
    Variants: [variant('S-1', 'Short Shovel'), variant('S-2', 'Long Shovel'), variant('S 3', 'Folding Shovel')],
    Images: [{ Id: '|a1000000-0000-4000-8000-000000000001' }],
  });
  return [
    catalog('Garden', 'Garden'),
    ...numbered(22).map((number) => catalog(`Season${number}`, `Season ${number}`)),
    { ...structuredClone(shovel), values: { ...shovel.values, DisplayName: 'Iron Shovel', State: 'Approved' } },
    { ...shovel, entityVersion: 2 },
    item('Rake', 'Leaf Rake', { Variants: [variant('R-1', 'Narrow Rake'), variant('R-2', 'Wide Rake')] }),
    ...numbered(22).map((number) => item(`Seed ${number}`, `Seed Packet ${number}`)),
  ];
}

const catalogRows = ({ state }: Context) =>
  ofType(state, 'Catalog').map((each) => entityRow(each, 'Name', 'DisplayName'));
const itemRows = ({ state }: Context) =>
  ofType(state, 'SellableItem').map((each) => entityRow(each, 'ProductId', 'DisplayName'));

const detailFields = ({ entity: { values } }: Context) =>
  properties(values, {
    ProductId: READ_ONLY,
    Name: READ_ONLY,
    DisplayName: { ...REQUIRED, Policies: [policy(`${EV}LocalizableViewPropertyPolicy`, {})] },
  }).filter(({ Name }) => Name !== 'State');

function details(context: Context) {
  const enabled = { IsEnabled: isDraft(context.entity) };
  return section(
    'Details',
    detailFields(context),
    action(`Edit${context.entity.type}`, 'Details', enabled),
    multiStep('LocalizeProperty', action('SelectLocalizableProperty', 'Details'), enabled),
  );
}

const variantRows = ({ entity: owner }: Context) =>
  listOf(owner, 'Variants').map((each) =>
    row('Variant', each, { VariantId: { UiType: 'ItemLink' }, Disabled: BOOLEAN }),
  );

const subItemRows = ({ state }: Context) =>
  ofType(state, 'SellableItem').flatMap((owner) =>
    (owner.lists.Variants ?? []).map((each) => ({
      ...row(
        'Variant',
        { ...each, Id: `${owner.id}|${each.Id}` },
        { VariantId: { UiType: 'SubItemLink' }, Disabled: BOOLEAN },
      ),
      EntityVersion: owner.entityVersion,
    })),
  );

const edit = { view: 'Details', form: (context: Context) => ({ Properties: detailFields(context) }), run: save };

export const merchandising: Content = {
  seed,
  pages: {
    MerchandisingDashboard: (context) => ({
      DisplayName: 'Merchandising',
      ChildViews: [
        pagedTable('Catalogs', catalogRows(context), {
          Action: 'PaginateCatalogList',
          Policies: offers(action('AddCatalog', 'Details')),
        }),
        searchBox('CatalogItemsScope'),
      ],
    }),
    'Catalog/Master': (context) => ({
      DisplayName: context.entity.values.DisplayName,
      ChildViews: [
        ...versionSections(context),
        details(context),
        pagedTable(
          'SellableItems',
          itemRows(context),
          { UiHint: 'table', Policies: offers(action('PaginateCatalogItemList', '')) },
          { counted: false },
        ),
        // A full page and no way to ask for more.
        table(
          'Categories',
          numbered(10).map((number) => row('Category', { Id: `bed-${number}`, Name: `Bed ${number}` })),
        ),
        table('CatalogVariants', subItemRows(context)),
      ],
    }),
    'SellableItem/Master': (context) => ({
      DisplayName: context.entity.values.DisplayName,
      ChildViews: [
        ...versionSections(context),
        details(context),
        images(context),
        table(
          'SellableItemVariants',
          variantRows(context),
          action('DeleteSellableItemVariant', '', { ...CONFIRM, IsEnabled: isDraft(context.entity) }),
        ),
      ],
    }),
    'SellableItem/Variant': (context) => {
      const found = selected(context, 'Variants');
      return found
        ? { DisplayName: found.DisplayName, ChildViews: [section('Details', properties(found, { Disabled: BOOLEAN }))] }
        : {};
    },
  },
  actions: {
    PaginateCatalogList: paginate(catalogRows),
    PaginateCatalogItemList: paginate(itemRows),
    EditCatalog: edit,
    EditSellableItem: edit,
    AddCatalog: {
      view: 'Details',
      form: () => ({ Properties: [property('Name', null, REQUIRED), property('DisplayName', null, REQUIRED)] }),
      run({ state }, { Name, DisplayName }) {
        const added = catalog(Name ?? '', DisplayName ?? '');
        if (!/^[\p{L}\d_\s]+$/u.test(Name ?? '')) return invalid('Name');
        if (state.entities[added.id]) return refuse(`Catalog name ${Name} is already in use.`, 'validationerror');
        state.entities[added.id] = added;
        const Persisted = {
          Name: 'Sitecore.Commerce.Plugin.Catalog.Catalog',
          EntityId: added.id,
          EntityFriendlyId: Name,
        };
        return {
          models: [
            { '@odata.type': `${CORE}PersistedEntityModel`, ...Persisted, Version: added.version, EntityVersion: 1 },
          ],
        };
      },
    },
    DeleteSellableItemVariant: {
      view: '',
      run: (context) => (selected(context, 'Variants') ? removeSelected(context, 'Variants') : invalid('ItemId')),
    },
    SelectLocalizableProperty: {
      view: 'Details',
      form: () => ({
        Properties: [property('LocalizableProperty', '', { ...REQUIRED, ...choices({ DisplayName: 'Display Name' }) })],
      }),
      run({ entity: owner }, { LocalizableProperty }, form) {
        if (LocalizableProperty !== 'DisplayName') return invalid('LocalizableProperty');
        const ChildViews = Object.keys(LANGUAGES).map((Language) => {
          const stored = owner.lists.Localized?.find((each) => each.Language === Language)?.LocalizedValue ?? null;
          return view('LocalizedValue', {
            Properties: [property('Language', Language, READ_ONLY), property('LocalizedValue', stored)],
          });
        });
        return nextStep(form, 'LocalizeProperty', [], { UiHint: 'Grid', ChildViews });
      },
    },
    LocalizeProperty: {
      view: 'Details',
      run({ entity: owner }, _, form) {
        owner.lists.Localized = (form.ChildViews ?? []).map(valuesOf);
        return { messages: [message('information', 'The translations were saved.')] };
      },
    },
  },
};
