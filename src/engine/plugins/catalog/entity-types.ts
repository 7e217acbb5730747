import {
  type Entity,
  type EntityType,
  findComponent,
  type Holder,
  listOf,
  type SearchText,
  textOf,
  textsInAllLanguages,
} from '../../core/index.ts';
import { breadcrumbs } from './hierarchy.ts';
import { CATALOG, CATEGORY, DASHBOARD, ITEM, READERS, RELATIONSHIP_DEFINITION, variantsOf } from './model.ts';
import { identifiers } from './sections.ts';

const names = (holder: Holder): string[] => [textOf(holder, 'Name'), ...textsInAllLanguages(holder, 'DisplayName')];

function details(holder: Holder): string[] {
  const ids = findComponent(holder, identifiers.component ?? '');
  return [
    ...['Description', 'Brand'].flatMap((field) => textsInAllLanguages(holder, field)),
    ...listOf<string>(holder, 'Tags'),
    ...Object.keys(identifiers.fields).map((field) => textOf(ids, field)),
  ];
}

function itemText(item: Entity): SearchText {
  const variants = variantsOf(item);
  return {
    title: [item.FriendlyId, ...names(item), ...variants.map((variant) => variant.Id)],
    body: [...details(item), ...variants.flatMap((variant) => [...names(variant), ...details(variant)])],
  };
}

const groupText = (group: Entity): SearchText => ({ title: names(group), body: [group.FriendlyId, ...details(group)] });

function entityType(name: string, rest: Partial<EntityType>): EntityType {
  return {
    name,
    fullName: `Sitecore.Commerce.Plugin.Catalog.${name}`,
    versioned: true,
    roles: READERS,
    dashboard: DASHBOARD,
    ...rest,
  };
}

export const entityTypes = [
  entityType(CATALOG, { searchText: groupText }),
  entityType(CATEGORY, { searchText: groupText, breadcrumbs }),
  entityType(ITEM, { searchText: itemText, breadcrumbs }),
  // Archives bring these, and take them along again.
  entityType(RELATIONSHIP_DEFINITION, { versioned: false }),
];
