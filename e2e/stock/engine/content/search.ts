import { policy, property, refuse, REQUIRED, view } from '../build.ts';
import type { Content, Entity, Outcome, State, Values } from '../types.ts';
import { countProperty, pagingProperties, slice } from './lists.ts';

// Deployments may put a prefix on scope names.
const PREFIX = 'larkspur_';
const SCOPES: Record<string, { types: string[]; fields: string[] }> = {
  CatalogItemsScope: { types: ['SellableItem', 'Catalog'], fields: ['DisplayName', 'Name', 'ProductId'] },
  OrdersScope: { types: ['Order'], fields: ['OrderConfirmationId', 'Email', 'Status'] },
  CustomersScope: { types: ['Customer'], fields: ['Email', 'FirstName', 'LastName'] },
};

export const scopePolicy = (scope: string) =>
  policy('#Sitecore.Commerce.Plugin.Search.SearchScopePolicy', {
    Name: PREFIX + scope,
    EntityTypeNames: SCOPES[scope]?.types,
    FullListName: scope.replace('Scope', ''),
  });

export const searchBox = (scope: string) =>
  view('Search', {
    UiHint: 'Search',
    Icon: 'search',
    DisplayRank: 0,
    Properties: [
      property('Term', '', REQUIRED),
      property('Filter', null, { IsHidden: true }),
      property('OrderBy', '', { IsHidden: true }),
      ...pagingProperties(),
    ],
    Policies: [scopePolicy(scope)],
  });

function indexed(source: Entity, fields: string[]): Values {
  const variants = source.lists.Variants ?? [];
  // Both packings that a client may meet: joined by bars, and a JSON array.
  const pack = (name: string) => {
    const parts = variants.map((variant) => variant[name]);
    return parts.length === 2 ? JSON.stringify(parts) : parts.join('|');
  };
  return {
    ...Object.fromEntries(fields.map((name) => [name.toLowerCase(), source.values[name] ?? null])),
    ...(variants.length > 0 && { variantid: pack('Id'), variantdisplayname: pack('DisplayName') }),
    entityid: source.id,
    entityversion: String(source.entityVersion),
  };
}

export function search(state: State, scopeName: unknown, query: Partial<Values>): Outcome {
  const scope = Object.entries(SCOPES).find(([name]) => PREFIX + name === scopeName)?.[1];
  if (!scope) return refuse(`The search scope '${scopeName}' was not found.`);
  const term = (query.Term ?? '').replaceAll('*', '').toLowerCase();
  const hits = [...state.olderVersions, ...Object.values(state.entities)]
    .filter(({ type }) => scope.types.includes(type))
    .map((each) => indexed(each, scope.fields))
    .filter((hit) =>
      Object.entries(hit).some(([name, value]) => !name.startsWith('entity') && value?.toLowerCase().includes(term)),
    );
  if (hits.length === 0) return {};

  const [field = '', direction] = (query.OrderBy ?? '').toLowerCase().split(' ');
  hits.sort((a, b) => (a[field] ?? '').localeCompare(b[field] ?? '') * (direction === 'desc' ? -1 : 1));
  const uiTypes = ['EntityLink', 'Sortable', 'sortable'];
  const ChildViews = slice(hits, query).map((hit) =>
    view('SearchResult', {
      EntityId: hit.entityid,
      ItemId: hit.entityid,
      EntityVersion: Number(hit.entityversion),
      VersionedItemId: `${hit.entityid}-${hit.entityversion}`,
      Properties: Object.entries(hit).map(([name, value], index) =>
        property(name, value, { UiType: uiTypes[index] ?? null, IsHidden: name === 'entityid', IsReadOnly: true }),
      ),
    }),
  );
  return { view: view('SearchResults', { UiHint: 'Table', Properties: [countProperty(hits)], ChildViews }) };
}

export const searching: Partial<Content> = {
  actions: {
    Search: {
      view: 'Search',
      unlocked: true,
      run: ({ state }, values, box) => search(state, box.Policies?.[0]?.Name, values),
    },
  },
};
