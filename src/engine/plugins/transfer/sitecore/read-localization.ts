import { type Context, type Entity, type Holder, textOf } from '../../../core/index.ts';
import type { JsonObject } from '../archive/dotnet-json.ts';
import { pathTo, readDictionary, readInteger, readList, readName, readObject, readText } from '../archive/values.ts';
import type { Warnings } from '../report.ts';
import { foldTexts, type Texts } from './languages.ts';
import { componentsWithPaths } from './localization.ts';

type Properties = [field: string, texts: Texts][];

export interface Localization {
  targetId: string;
  targetUniqueId: string;
  entityVersion: number;
  properties: Properties;
  components: { path: string; id: string; properties: Properties }[];
}

export function decodeLocalization(record: JsonObject, warnings: Warnings): Localization {
  const related = readObject(record.RelatedEntity, 'RelatedEntity');
  const targetId = readName(related.EntityTarget, 'RelatedEntity.EntityTarget');

  function readParameter(json: unknown, path: string): Texts {
    const { Key, Value = null } = readObject(json, path);
    if (typeof Value === 'string') return Value ? [[readText(Key, pathTo(path, 'Key')), Value]] : [];
    if (Value !== null) warnings.add('TranslationNotText', targetId);
    return [];
  }

  function readProperties(json: unknown, path: string): Properties {
    const properties = readDictionary(json, path, (list, at) => readList(list, at, readParameter).flat());
    return properties.filter(([, texts]) => texts.length > 0);
  }

  const byPath = readDictionary(record.ComponentsProperties, 'ComponentsProperties', (byId, at) =>
    readDictionary(byId, at, readProperties),
  );
  return {
    targetId,
    targetUniqueId: textOf(related, 'EntityTargetUniqueId'),
    entityVersion: readInteger(record.EntityVersion ?? 1, 'EntityVersion'),
    properties: readProperties(record.Properties, 'Properties'),
    components: byPath
      .flatMap(([path, byId]) => byId.map(([id, properties]) => ({ path, id, properties })))
      .filter(({ properties }) => properties.length > 0),
  };
}

function translate(ctx: Context, holder: Holder, properties: Properties): void {
  for (const [field, texts] of properties) {
    const byLanguage = foldTexts(ctx, texts, textOf(holder, field));
    if (Object.keys(byLanguage).length > 0) holder.Translations = { ...holder.Translations, [field]: byLanguage };
  }
}

/** The versions that a localisation entity names: by unique id, else by number. */
function namedVersions({ targetUniqueId, entityVersion }: Localization, versions: Entity[]): Entity[] {
  const byUniqueId = versions.filter((version) => version.UniqueId === targetUniqueId);
  return byUniqueId.length === 1 ? byUniqueId : versions.filter((version) => version.EntityVersion === entityVersion);
}

/** Folds an entity's localisation entities into its versions. One that names no version serves those without any. */
export function applyLocalizations(ctx: Context, versions: Entity[], all: Localization[], warnings: Warnings): void {
  const newestFirst = all.toSorted((left, right) => right.entityVersion - left.entityVersion);
  const fallback = newestFirst.find((candidate) => namedVersions(candidate, versions).length === 0);
  for (const version of versions) {
    const own = newestFirst.find((candidate) => namedVersions(candidate, versions).includes(version)) ?? fallback;
    if (!own) continue;
    translate(ctx, version, own.properties);
    const components = componentsWithPaths(version);
    for (const { path, id, properties } of own.components) {
      const named = components.filter((candidate) => candidate.path === path && candidate.component.Id === id);
      if (named.length === 0) warnings.add('TranslationWithoutComponent', version.Id);
      for (const { component } of named) translate(ctx, component, properties);
    }
  }
}
