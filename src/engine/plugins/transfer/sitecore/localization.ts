import { type Context, type Entity, entityIdOf, type Holder, textOf } from '../../../core/index.ts';
import { dictionaryType, dotNetList, type JsonObject, listType, shortTypeName } from '../archive/dotnet-json.ts';
import { pathTo } from '../archive/values.ts';
import { portableComponents } from './encode.ts';
import { coreType, LOCALIZATION, sitecoreIdOf } from './names.ts';

const PARAMETER = coreType('Parameter');
const BY_PROPERTY = dictionaryType(listType(PARAMETER));
const BY_COMPONENT = dictionaryType(BY_PROPERTY);
const BY_PATH = dictionaryType(BY_COMPONENT);

/** Every component at any depth, with the path by which a localisation entity names it. */
export function componentsWithPaths(holder: Holder, above = ''): { path: string; component: Holder }[] {
  return portableComponents(holder).flatMap((component) => {
    const path = pathTo(above, shortTypeName(component.Type));
    return [{ path, component }, ...componentsWithPaths(component, path)];
  });
}

const isTranslated = (holder: Holder): boolean => Object.keys(holder.Translations ?? {}).length > 0;

function encodeProperties(ctx: Context, holder: Holder): JsonObject {
  const properties = Object.entries(holder.Translations ?? {}).map(([field, byLanguage]): [string, JsonObject] => {
    const texts = Object.entries({ [ctx.shop.languages[0]]: textOf(holder, field), ...byLanguage });
    const parameters = texts.filter(([, text]) => text).map(([Key, Value]) => ({ $type: PARAMETER, Key, Value }));
    return [field, dotNetList(PARAMETER, parameters)];
  });
  return { $type: BY_PROPERTY, ...Object.fromEntries(properties) };
}

export function referenceTo(id: unknown, uniqueId: unknown): JsonObject {
  return { $type: coreType('EntityReference'), EntityTarget: id, EntityTargetUniqueId: uniqueId };
}

/** The localisation entity of one version; undefined when it has no translations. */
export function encodeLocalization(ctx: Context, entity: Entity): JsonObject | undefined {
  const byPath = new Map<string, JsonObject>();
  for (const { path, component } of componentsWithPaths(entity)) {
    if (!isTranslated(component)) continue;
    byPath.set(path, { $type: BY_COMPONENT, ...byPath.get(path), [component.Id]: encodeProperties(ctx, component) });
  }
  if (!isTranslated(entity) && byPath.size === 0) return undefined;
  const Id = entityIdOf(LOCALIZATION, `${entity.Type}-${entity.FriendlyId}`);
  const { Version, EntityVersion, Published, DateCreated, DateUpdated, CreatedBy, UpdatedBy } = entity;
  return {
    $type: coreType(LOCALIZATION),
    ...{ Id, UniqueId: sitecoreIdOf(`${Id}|${EntityVersion}`), IsPersisted: true },
    ...{ Version, EntityVersion, Published, DateCreated, DateUpdated, CreatedBy, UpdatedBy },
    RelatedEntity: referenceTo(entity.Id, entity.UniqueId),
    HasProperties: isTranslated(entity),
    HasComponentsProperties: byPath.size > 0,
    Properties: encodeProperties(ctx, entity),
    ComponentsProperties: { $type: BY_PATH, ...Object.fromEntries(byPath) },
  };
}
