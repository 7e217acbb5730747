import { type Entity, type EntityPolicy, type Holder, textOf } from '../../../core/index.ts';
import { PROGRESS_COMPONENT } from '../../workflow/index.ts';
import { dotNetList, type JsonObject, parseDotNetJson } from '../archive/dotnet-json.ts';
import { coreType, derivedId } from './names.ts';
import {
  componentsOf,
  ENTITY_LEVEL,
  fieldsOf,
  isOwnField,
  type Level,
  OWN_FIELDS,
  ownType,
  POLICY_LEVEL,
} from './shapes.ts';

export function foreignOf(stored: Holder | EntityPolicy): JsonObject {
  return parseDotNetJson(textOf(stored, 'Foreign') || '{}') as JsonObject;
}

/** Where a draft stands in this installation's workflow means nothing in another. */
export function portableComponents(holder: Holder): Holder[] {
  return holder.Components?.filter((component) => component.Type !== PROGRESS_COMPONENT) ?? [];
}

/** The archive's form of an entity, component or policy, without its components and policies. */
export function encodeFields(level: Level, stored: Holder | EntityPolicy): JsonObject {
  const foreign = foreignOf(stored);
  const $type = foreign.$type ?? level.shapes.get(stored.Type)?.$type ?? ownType(stored.Type);
  const record: JsonObject = { $type, ...foreign };
  for (const [name, codec] of Object.entries(fieldsOf(level, stored.Type))) {
    const value = stored[name] ?? codec.initial;
    if (value !== undefined && !(name === 'Id' && value === '')) record[name] = codec.write(value, foreign[name]);
  }
  const own = Object.entries(stored).filter(
    ([name, value]) => value !== undefined && isOwnField(level, stored.Type, name),
  );
  if (own.length === 0) return record;
  return {
    ...record,
    ...($type === ownType(stored.Type) ? Object.fromEntries(own) : { [OWN_FIELDS]: Object.fromEntries(own) }),
  };
}

function encodePolicy(policy: EntityPolicy, owner: Holder): JsonObject {
  const record = encodeFields(POLICY_LEVEL, policy);
  if (POLICY_LEVEL.shapes.has(policy.Type)) record.PolicyId ??= derivedId(`${owner.Id}|${policy.Type}`);
  return record;
}

function encodeHolder(level: Level, holder: Holder): JsonObject {
  const record = encodeFields(level, holder);
  if (holder.Components && level.children) {
    const components = portableComponents(holder).map((component) => encodeHolder(componentsOf(level), component));
    record[level.children] = dotNetList(coreType('Component'), components);
  }
  if (holder.Policies) {
    const policies = holder.Policies.map((policy) => encodePolicy(policy, holder));
    record.Policies = dotNetList(coreType('Policy'), policies);
  }
  return record;
}

/** The record of one version, without its translations and what its relationships add. */
export function encodeEntity(entity: Entity, level = ENTITY_LEVEL): JsonObject {
  return { ...encodeHolder(level, entity), IsPersisted: true };
}
