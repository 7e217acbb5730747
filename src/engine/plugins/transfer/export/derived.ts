import { type Entity, entityIdOf, findComponent, type Holder, type Relationship, textOf } from '../../../core/index.ts';
import { CATALOG, catalogNameOf, CATEGORY, HIERARCHY_LINKS, ITEM, linkType, variantsOf } from '../../catalog/index.ts';
import { type JsonObject, stringifyDotNetJson } from '../archive/dotnet-json.ts';
import { encodeEntity, foreignOf } from '../sitecore/encode.ts';
import { referenceTo } from '../sitecore/localization.ts';
import {
  CATALOG_COMPONENT,
  CATALOGS_COMPONENT,
  coreType,
  derivedId,
  LOCALIZED_COMPONENT,
  sitecoreIdOf,
} from '../sitecore/names.ts';
import type { Scope } from './scope.ts';

/** An entity's relationships, of which Sitecore keeps copies in the entity itself. */
export interface Surroundings extends Scope {
  incoming: Relationship[];
  outgoing: Relationship[];
}

function catalogsOf(entity: Entity, { incoming, catalogNames }: Surroundings): string[] {
  if (entity.Type === CATEGORY) return [catalogNameOf(entity)];
  const parents = incoming.filter((link) => HIERARCHY_LINKS.includes(link.type));
  return [...new Set(parents.flatMap((link) => catalogNames.get(link.sourceId) ?? []))];
}

/** A copy of the holder in which its component of that type is changed, or added. */
function withComponent(entity: Entity, Type: string, change: (component: Holder) => Partial<Holder>): Entity {
  const existing = findComponent(entity, Type);
  const component = existing ?? { Type, Id: derivedId(`${entity.Id}|${Type}`) };
  const Components = [...(entity.Components ?? []), ...(existing ? [] : [component])];
  return {
    ...entity,
    Components: Components.with(Components.indexOf(component), { ...component, ...change(component) }),
  };
}

/** Of a catalog that is not here, Endcap cannot know better than the archive did. */
function withCatalogs(item: Entity, surroundings: Surroundings): Entity {
  const names = catalogsOf(item, surroundings);
  const stillHolds = (name: string): boolean =>
    names.includes(name) || !surroundings.catalogNames.has(entityIdOf(CATALOG, name));
  return withComponent(item, CATALOGS_COMPONENT, ({ Components = [] }) => {
    const kept = Components.filter((child) => stillHolds(textOf(child, 'Name')));
    const added = names
      .filter((name) => !kept.some((child) => child.Name === name))
      .map((Name) => ({ Type: CATALOG_COMPONENT, Id: derivedId(`${item.Id}|${Name}`), Name }));
    return { Components: [...kept, ...added] };
  });
}

export function withLocalization(entity: Entity, { Id, UniqueId }: JsonObject): Entity {
  return withComponent(entity, LOCALIZED_COMPONENT, (component) => ({
    Foreign: stringifyDotNetJson({
      ...foreignOf(component),
      $type: coreType(LOCALIZED_COMPONENT),
      Entity: referenceTo(Id, UniqueId),
    }),
  }));
}

function derivedFields(entity: Entity, surroundings: Surroundings): JsonObject {
  const { incoming, outgoing, ids } = surroundings;
  const joined = (values: string[]): string | undefined => values.join('|') || undefined;
  const list = (entityIds: string[]): string | undefined =>
    joined(entityIds.filter((id) => ids.has(id)).map(sitecoreIdOf));
  const children = (type: string): string | undefined =>
    list(outgoing.filter((link) => link.type === linkType(entity.Type, type)).map((link) => link.targetId));
  const parents = incoming.filter((link) => link.type === linkType(CATEGORY, entity.Type));
  return {
    SitecoreId: sitecoreIdOf(entity.Id),
    ParentCatalogList: list(catalogsOf(entity, surroundings).map((name) => entityIdOf(CATALOG, name))),
    ParentCategoryList: list(parents.map((link) => link.sourceId)),
    ChildrenCategoryList: children(CATEGORY),
    ChildrenSellableItemList: children(ITEM),
    ItemVariations: joined(variantsOf(entity).map((variant) => variant.Id)),
  };
}

/** One version's record, with all that Sitecore stores in it and Endcap works out. */
export function wholeRecord(version: Entity, surroundings: Surroundings, localization?: JsonObject): JsonObject {
  const placed = version.Type === ITEM ? withCatalogs(version, surroundings) : version;
  const record = encodeEntity(localization ? withLocalization(placed, localization) : placed);
  return [CATALOG, CATEGORY, ITEM].includes(version.Type)
    ? { ...record, ...derivedFields(version, surroundings) }
    : record;
}
