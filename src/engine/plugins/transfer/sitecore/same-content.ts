import { LosslessNumber } from 'lossless-json';
import {
  type Context,
  type Entity,
  findComponent,
  type Holder,
  parseDecimal,
  textOf,
  withPlaces,
} from '../../../core/index.ts';
import { COMPONENTS } from '../../catalog/index.ts';
import { elementsOf, isJsonObject, type JsonObject } from '../archive/dotnet-json.ts';
import { isAbsent } from '../archive/values.ts';
import { encodeFields, portableComponents } from './encode.ts';
import { foldTexts } from './languages.ts';
import { CATALOG_COMPONENT, CATALOGS_COMPONENT, LOCALIZED_COMPONENT } from './names.ts';
import { BOOKKEEPING, componentsOf, ENTITY_LEVEL, type Level, POLICY_LEVEL } from './shapes.ts';

/** One text for values that mean the same: absent is empty, `59.90` is `59.9`, and fields have no order. */
function canonical(json: unknown): string {
  if (isAbsent(json)) return '';
  if (json instanceof LosslessNumber || typeof json === 'number') {
    const digits = parseDecimal(String(json));
    return digits === undefined ? String(json) : withPlaces(digits, 0);
  }
  const elements = elementsOf(json);
  if (elements) return elements.length > 0 ? `[${elements.map(canonical).join()}]` : '';
  if (!isJsonObject(json)) return JSON.stringify(json);
  const members = Object.keys(json)
    .sort()
    .flatMap((name) => {
      const value = canonical(json[name]);
      return value ? `${JSON.stringify(name)}:${value}` : [];
    });
  return members.length > 0 ? `{${members.join()}}` : '';
}

const without = (record: JsonObject, names: string[]): JsonObject =>
  Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));

/** An empty part of a known type says nothing. One of an unknown type may be a marker. */
function describePart(level: Level, Type: string, content: JsonObject): JsonObject[] {
  return level.shapes.has(Type) && !canonical(without(content, ['$type'])) ? [] : [{ ...content, $type: Type }];
}

/** The sort is stable, so parts of one type, such as variants, keep their order. */
const byType = (parts: JsonObject[]): JsonObject[] =>
  parts.sort((left, right) => textOf(left, '$type').localeCompare(textOf(right, '$type'), 'en'));

function describeComponent(ctx: Context, level: Level, component: Holder, catalogs: string[]): JsonObject[] {
  const { Type } = component;
  if (Type === LOCALIZED_COMPONENT) return [];
  const content = without(describe(ctx, level, component, catalogs), Type === COMPONENTS.variant ? [] : ['Id']);
  // Relationships say which catalogs an item is in. Only what it says beyond a catalog's name is content.
  if (Type === CATALOG_COMPONENT) {
    const saysMore = canonical(without(content, ['$type', 'Name'])) !== '';
    if (!saysMore || !catalogs.includes(textOf(component, 'Name'))) return [];
  }
  return describePart(level, Type, content);
}

function describe(ctx: Context, level: Level, holder: Holder, catalogs: string[]): JsonObject {
  const translations = Object.entries(holder.Translations ?? {}).map(([field, byLanguage]) => [
    field,
    foldTexts(ctx, Object.entries(byLanguage), textOf(holder, field)),
  ]);
  const policies = (holder.Policies ?? []).flatMap((policy) =>
    describePart(POLICY_LEVEL, policy.Type, without(encodeFields(POLICY_LEVEL, policy), ['PolicyId'])),
  );
  return {
    ...encodeFields(level, holder),
    $components: byType(
      portableComponents(holder).flatMap((child) => describeComponent(ctx, componentsOf(level), child, catalogs)),
    ),
    $policies: byType(policies),
    $translations: Object.fromEntries(translations),
  };
}

/** Compares what an export of each would say, leaving out dates, counters, generated ids and derived parts. */
export function sameContent(ctx: Context, stored: Entity, incoming: Entity, level = ENTITY_LEVEL): boolean {
  const catalogs = findComponent(incoming, CATALOGS_COMPONENT)?.Components?.map((child) => textOf(child, 'Name')) ?? [];
  const contentOf = (entity: Entity): string =>
    canonical(without(describe(ctx, level, entity, catalogs), Object.keys(BOOKKEEPING)));
  return contentOf(stored) === contentOf(incoming);
}
