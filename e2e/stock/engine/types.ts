import type { IncomingHttpHeaders } from 'node:http';

export type Fields = Record<string, unknown>;
export type Values = Record<string, string | null>;

export interface Property extends Fields {
  Name: string;
  Value: string | null;
}

export interface View extends Fields {
  Name: string;
  EntityId?: string | null;
  ItemId?: string | null;
  Action?: string | null;
  UiHint?: string | null;
  Properties?: Property[];
  ChildViews?: View[];
  Policies?: Fields[];
}

export interface Entity {
  id: string;
  type: string;
  /** The save counter, sent as the property `Version`. */
  version: number;
  entityVersion: number;
  values: Values;
  lists: Record<string, Values[]>;
}

export interface State {
  /** The latest version of each entity, by id. */
  entities: Record<string, Entity>;
  olderVersions: Entity[];
  tasks: { faults: boolean; pollsLeft: number }[];
  /** Every action that changed something, in order. */
  applied: { action: string; entityId: string; itemId: string; values: Values }[];
}

export interface EngineOptions {
  dialect: '9' | '10';
  allowedOrigins?: string[];
  /** Without it, no token is needed. */
  issuer?: string;
  antiForgery?: boolean;
  /** Always answer with the latest version, as an engine would if the header's guessed name were wrong. */
  ignoreVersionHeader?: boolean;
}

export interface LoggedRequest {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Context {
  state: State;
  dialect: '9' | '10';
  url: string;
  /** On a dashboard, a blank entity with an empty id. */
  entity: Entity;
  itemId: string;
}

export interface Outcome {
  refused?: boolean;
  messages?: Fields[];
  models?: Fields[];
  /** A next step or a query's result; either way nothing was saved. */
  view?: View;
  taskId?: number;
}

export interface Action {
  /** The view name that the form must be asked for with. */
  view: string;
  form?: (context: Context) => Partial<View>;
  /** The form carries no `Version`. */
  unlocked?: boolean;
  run?: (context: Context, values: Values, submitted: View) => Outcome | void;
}

export interface Content {
  seed: (url: string) => Entity[];
  /** By dashboard name, or by `<entity type>/<view name>`. */
  pages: Record<string, (context: Context) => Partial<View>>;
  actions: Record<string, Action>;
}
