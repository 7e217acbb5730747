import { choices, property, view } from './build.ts';
import { LANGUAGES } from './terms.ts';

export const ENVIRONMENTS = ['HabitatAuthoring', 'HabitatShops'];
export const SHOP = 'CommerceEngineDefaultStorefront';

// Out of rank order on purpose.
const MENU = [
  ['Orders', 'shopping_cart', 3],
  ['Merchandising', 'cubes', 1],
  ['Customers', 'users3', 4],
  ['Promotions', 'tag', 2],
  ['Pricing', 'moneybag', 2],
  ['Laboratory', 'no_such_icon', 500],
] as const;

export const navigation = () =>
  view('ToolsNavigation', {
    ChildViews: MENU.map(([DisplayName, Icon, DisplayRank]) => {
      const name = `${DisplayName}Dashboard`;
      return view(name, { DisplayName, Icon, DisplayRank, ItemId: DisplayName === 'Laboratory' ? null : name });
    }),
  });

export const environments = (dialect: string) =>
  view(
    'ToolsEnvironments',
    dialect === '10'
      ? { ChildViews: ENVIRONMENTS.map((name) => view(name, { DisplayName: name, ItemId: name })) }
      : { Properties: ENVIRONMENTS.map((name) => property(name, name, { DisplayName: null })) },
  );

export const languages = (dialect: string) =>
  view(
    'ToolsLanguages',
    dialect === '10'
      ? { ChildViews: Object.entries(LANGUAGES).map(([ItemId, DisplayName]) => view('', { ItemId, DisplayName })) }
      : { Properties: [property('Languages', 'en', choices(LANGUAGES))], ChildViews: [] },
  );
