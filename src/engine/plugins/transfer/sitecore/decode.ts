import { type Context, type Entity, entityIdOf, type Holder, newEntity } from '../../../core/index.ts';
import { COMPONENTS, ITEM, variantsOf } from '../../catalog/index.ts';
import { PROGRESS_COMPONENT } from '../../workflow/index.ts';
import { fullTypeName, type JsonObject, shortTypeName, stringifyDotNetJson } from '../archive/dotnet-json.ts';
import { BadValue, pathTo, readList, readName, readObject } from '../archive/values.ts';
import {
  componentsOf,
  fieldsOf,
  isOwnField,
  type Level,
  OWN_FIELDS,
  OWN_TYPE,
  ownType,
  POLICY_LEVEL,
} from './shapes.ts';

/** An export works these out from ids, relationships and variants. */
const DERIVED = new Set([
  ...['SitecoreId', 'IsPersisted', 'ItemVariations'],
  ...['ParentCatalogList', 'ParentCategoryList', 'ChildrenCategoryList', 'ChildrenSellableItemList'],
]);

const asPlainJson = (json: unknown): unknown => JSON.parse(stringifyDotNetJson(json));

/** A custom type that shares its short name with a Sitecore type keeps its namespace, and stays unread. */
function typeOf(level: Level, $type: string): string {
  const name = OWN_TYPE.exec($type)?.[1] ?? shortTypeName($type);
  return level.shapes.has(name) && !$type.startsWith('Sitecore.') ? fullTypeName($type) : name;
}

function decodeComponent(level: Level, json: unknown, path: string): Holder {
  const component = { Id: '', ...decodePart(level, json, path) };
  if (component.Type === COMPONENTS.variant) readName(component.Id, pathTo(path, 'Id'));
  return component;
}

function decodePart(level: Level, json: unknown, path: string): { Type: string } {
  const record = readObject(json, path);
  return decodeFields(level, typeOf(level, readName(record.$type, pathTo(path, '$type'))), record, path);
}

/** Known fields become stored values. All others become `Foreign`: JSON text, which no save can round or reshape. */
function decodeFields(level: Level, Type: string, record: JsonObject, path: string): { Type: string } {
  const fields = fieldsOf(level, Type);
  const isOwnType = !level.shapes.has(Type) && record.$type === ownType(Type);
  const [stored, foreign] = [new Map<string, unknown>(), new Map<string, unknown>()];

  for (const [name, json] of Object.entries(record)) {
    const at = pathTo(path, name);
    const codec = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (name === '$type') {
      if (!isOwnType && json !== level.shapes.get(Type)?.$type) foreign.set(name, json);
    } else if (codec && json !== null) {
      stored.set(name, codec.read(json, at));
      if (codec.isLossy?.(json)) foreign.set(name, json);
    } else if (name === level.children) {
      const components = readList(json, at, (child, place) =>
        decodeComponent(componentsOf(level), child, place),
      ).filter((child) => child.Type !== PROGRESS_COMPONENT);
      stored.set('Components', components);
    } else if (name === 'Policies' && level.children) {
      const policies = readList(json, at, (policy, place) => decodePart(POLICY_LEVEL, policy, place));
      stored.set('Policies', policies);
    } else if (isOwnType || name === OWN_FIELDS) {
      const own = isOwnType ? [[name, json] as const] : Object.entries(readObject(json, at));
      for (const [field, value] of own) if (isOwnField(level, Type, field)) stored.set(field, asPlainJson(value));
    } else {
      foreign.set(name, json);
    }
  }
  if (foreign.size > 0) stored.set('Foreign', stringifyDotNetJson(Object.fromEntries(foreign)));
  return { Type, ...Object.fromEntries(stored) };
}

function requireDistinctVariants(item: Entity): void {
  const seen = new Set<string>();
  for (const { Id } of variantsOf(item)) {
    if (seen.has(Id)) throw new BadValue('Repeated', `${COMPONENTS.variant}.Id`, Id);
    seen.add(Id);
  }
}

/** One version of an entity in its stored shape, without translations. Throws `BadValue`. */
export function decodeEntity(ctx: Context, level: Level, type: string, record: JsonObject): Entity {
  const [id, prefix] = [readName(record.Id, 'Id'), entityIdOf(type, '')];
  if (!id.startsWith(prefix) || id === prefix) throw new BadValue('WrongId', 'Id', id);
  const friendlyId = id.slice(prefix.length);
  const content = Object.fromEntries(Object.entries(record).filter(([name]) => !DERIVED.has(name)));
  const entity = newEntity(ctx, type, friendlyId, {
    ...{ CreatedBy: '', UpdatedBy: '' },
    ...decodeFields(level, type, content, ''),
  });
  entity.FriendlyId ||= friendlyId;
  if (type === ITEM) entity.ProductId ||= friendlyId;
  requireDistinctVariants(entity);
  return entity;
}
