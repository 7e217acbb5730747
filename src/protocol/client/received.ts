import { isRecord, scalarText } from '../json.ts';
import { isOfType } from '../policies.ts';
import {
  type ActionView,
  type Command,
  DEFAULT_RANK,
  type EntityView,
  type Message,
  type Model,
  type Policy,
  type ViewProperty,
} from '../types.ts';
import { humanize } from '../views.ts';

type Json = Record<string, unknown>;

/** Each view and property remembers the JSON it was read from, so that exactly that can go back. */
const RECEIVED = Symbol('received');
type Remembering = { [RECEIVED]?: Json };

const MAX_DEPTH = 32;

function keyIn(json: Json, name: string): string {
  if (name in json) return name;
  const lower = name.toLowerCase();
  return Object.keys(json).find((key) => key.toLowerCase() === lower) ?? name;
}

const get = (json: Json, name: string): unknown => json[name] ?? json[keyIn(json, name)];

// A caller that runs for every cell passes the value as well: reading it by a fixed name is several times faster.

function text(json: Json, name: string, value = get(json, name)): string {
  return typeof value === 'string' ? value : (scalarText(get(json, name)) ?? '');
}

function flag(json: Json, name: string, fallback = false, value = get(json, name)): boolean {
  return typeof value === 'boolean' ? value : (text(json, name).toLowerCase() || String(fallback)) === 'true';
}

function number(json: Json, name: string, fallback = 0, value = get(json, name)): number {
  if (Number.isSafeInteger(value)) return value as number;
  const digits = text(json, name);
  return /^-?\d+$/.test(digits) ? Number(digits) : fallback;
}

function records(json: Json, name: string): Json[] {
  const list = get(json, name);
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

/** An engine with no term for a name sends the name itself. */
function label(json: Json): string {
  const name = text(json, 'Name', json.Name);
  const displayName = text(json, 'DisplayName', json.DisplayName);
  return displayName && displayName !== name ? displayName : humanize(name);
}

function withPascalKeys(json: Json): Json {
  return Object.fromEntries(
    Object.entries(json).map(([key, value]) => [key.charAt(0).toUpperCase() + key.slice(1), value ?? undefined]),
  );
}

function readAction(json: Json, depth: number): ActionView {
  return {
    ...{ Name: text(json, 'Name'), DisplayName: label(json), Description: text(json, 'Description') },
    ...{ IsEnabled: flag(json, 'IsEnabled', true), RequiresConfirmation: flag(json, 'RequiresConfirmation') },
    ...{ ConfirmationMessage: text(json, 'ConfirmationMessage'), UiHint: text(json, 'UiHint') },
    ...{ EntityView: text(json, 'EntityView'), Icon: text(json, 'Icon'), Policies: readPolicies(json, depth + 1) },
  };
}

function readPolicy(json: Json, depth: number): Policy {
  const policy = {
    ...withPascalKeys(json),
    '@odata.type': text(json, '@odata.type'),
    Models: records(json, 'Models').map(withPascalKeys),
  };
  if (isOfType(policy, 'ActionsPolicy')) {
    return Object.assign(policy, { Actions: records(json, 'Actions').map((action) => readAction(action, depth)) });
  }
  if (isOfType(policy, 'MultiStepActionPolicy')) {
    const first = get(json, 'FirstStep');
    return Object.assign(policy, { FirstStep: readAction(isRecord(first) ? first : {}, depth) });
  }
  if (isOfType(policy, 'AvailableSelectionsPolicy')) {
    const List = records(json, 'List').map((entry) => ({
      Name: text(entry, 'Name'),
      DisplayName: text(entry, 'DisplayName') || text(entry, 'Name'),
      IsDefault: flag(entry, 'IsDefault'),
    }));
    return Object.assign(policy, { List, AllowMultiSelect: flag(json, 'AllowMultiSelect') });
  }
  return policy;
}

function readPolicies(json: Json, depth: number): Policy[] {
  const hasNone = Array.isArray(json.Policies) && json.Policies.length === 0;
  return hasNone || depth > MAX_DEPTH ? [] : records(json, 'Policies').map((policy) => readPolicy(policy, depth));
}

function readProperty(json: Json): ViewProperty & Remembering {
  return {
    Name: text(json, 'Name', json.Name),
    DisplayName: label(json),
    Value: typeof json.Value === 'string' ? json.Value : (scalarText(get(json, 'Value')) ?? null),
    OriginalType: text(json, 'OriginalType', json.OriginalType),
    UiType: text(json, 'UiType', json.UiType),
    IsHidden: flag(json, 'IsHidden', false, json.IsHidden),
    IsReadOnly: flag(json, 'IsReadOnly', false, json.IsReadOnly),
    IsRequired: flag(json, 'IsRequired', false, json.IsRequired),
    Policies: readPolicies(json, 0),
    // Last, since every key after a computed one is added the slow way.
    [RECEIVED]: json,
  };
}

/** See `packRows`. A cell may remember the JSON of the one above it, since `asSent` puts its own value there. */
function readPackedRow([changes, ...cells]: unknown[], above: EntityView & Remembering): EntityView {
  const row = readView({ ...above[RECEIVED], ...(isRecord(changes) && changes), Properties: [], ChildViews: [] });
  row.Properties = above.Properties.slice(0, cells.length).map((model: ViewProperty & Remembering, index) => {
    const cell = cells[index];
    return isRecord(cell)
      ? readProperty({ ...model[RECEIVED], ...cell })
      : { ...model, Value: scalarText(cell) ?? null };
  });
  return row;
}

function readChildren(json: Json, depth: number): EntityView[] {
  const list = get(json, 'ChildViews');
  const children: EntityView[] = [];
  for (const child of Array.isArray(list) && depth < MAX_DEPTH ? list : []) {
    const above = children.at(-1);
    if (isRecord(child)) children.push(readView(child, depth + 1));
    else if (Array.isArray(child) && above) children.push(readPackedRow(child, above));
  }
  return children;
}

/** Fills in whatever an engine left out, set to null or spelled in another case. */
export function readView(json: Json, depth = 0): EntityView {
  const view: EntityView & Remembering = {
    '@odata.type': text(json, '@odata.type'),
    Name: text(json, 'Name', json.Name),
    DisplayName: label(json),
    EntityId: text(json, 'EntityId', json.EntityId),
    EntityVersion: number(json, 'EntityVersion', 0, json.EntityVersion),
    Action: text(json, 'Action', json.Action),
    ItemId: text(json, 'ItemId', json.ItemId),
    VersionedItemId: text(json, 'VersionedItemId', json.VersionedItemId),
    DisplayRank: number(json, 'DisplayRank', DEFAULT_RANK, json.DisplayRank),
    UiHint: text(json, 'UiHint', json.UiHint),
    Icon: text(json, 'Icon', json.Icon),
    Properties: records(json, 'Properties').map(readProperty),
    ChildViews: readChildren(json, depth),
    Policies: readPolicies(json, 0),
    [RECEIVED]: json,
  };
  return view;
}

export function looksLikeView(json: unknown): json is Json {
  if (!isRecord(json)) return false;
  const type = text(json, '@odata.type');
  return type ? /EntityView$/i.test(type) : ['ChildViews', 'Properties'].some((name) => keyIn(json, name) in json);
}

export function isView(model: Model): model is EntityView {
  return RECEIVED in model;
}

export function readMessages(json: Json): Message[] {
  return records(json, 'Messages').map((message) => ({
    ...{ Code: text(message, 'Code'), Text: text(message, 'Text'), CommerceTermKey: text(message, 'CommerceTermKey') },
    ...{
      PropertyName: text(message, 'PropertyName') || undefined,
      RowIndex: text(message, 'RowIndex') ? number(message, 'RowIndex') : undefined,
      ValuePath: Array.isArray(message.ValuePath) ? message.ValuePath.map(Number) : undefined,
    },
  }));
}

export function readCommand(json: Json): Command {
  return {
    ResponseCode: text(json, 'ResponseCode'),
    Messages: readMessages(json),
    Models: records(json, 'Models').map((model) => (looksLikeView(model) ? readView(model) : withPascalKeys(model))),
    ...{ TaskId: number(json, 'TaskId'), IsCompleted: flag(json, 'IsCompleted', true) },
    ...{ IsFaulted: flag(json, 'IsFaulted'), IsCanceled: flag(json, 'IsCanceled') },
  };
}

function propertyAsSent(property: ViewProperty & Remembering): Json {
  const json = property[RECEIVED] ?? { ...property };
  const isUnchanged = (scalarText(get(json, 'Value')) ?? null) === property.Value;
  return isUnchanged ? json : { ...json, [keyIn(json, 'Value')]: property.Value };
}

/** The JSON that was received, with nothing changed but values, rows, the action and the item. */
export function asSent(view: EntityView & Remembering): Json {
  const json = { ...(view[RECEIVED] ?? view) } as Json;
  for (const name of ['Action', 'ItemId', 'VersionedItemId'] as const) {
    if (text(json, name) !== view[name]) json[keyIn(json, name)] = view[name];
  }
  const lists = { Properties: view.Properties.map(propertyAsSent), ChildViews: view.ChildViews.map(asSent) };
  for (const [name, list] of Object.entries(lists)) {
    if (list.length > 0 || records(json, name).length > 0) json[keyIn(json, name)] = list;
  }
  return json;
}
