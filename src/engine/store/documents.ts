/** Translated values: property, then language. */
export type Translations = Record<string, Record<string, string>>;

/** Anything that holds fields. A plugin adds data by adding fields, components or policies: no migration. */
export interface FieldStorage {
  Type: string;
  Translations?: Translations;
  [field: string]: unknown;
}

/** An entity or a component. */
export interface Holder extends FieldStorage {
  Id: string;
  Components?: Component[];
  /** At most one of a type. */
  Policies?: EntityPolicy[];
}

export type Component = Holder;
export type EntityPolicy = FieldStorage;

/** One version of an entity, as it is stored. */
export interface Entity extends Holder {
  FriendlyId: string;
  UniqueId: string;
  Name: string;
  DisplayName: string;
  /** The save counter. It rises with every save of any version of the entity. */
  Version: number;
  EntityVersion: number;
  Published: boolean;
  DateCreated: string;
  DateUpdated: string;
  CreatedBy: string;
  UpdatedBy: string;
}

/** Which version of each entity a reader sees. */
export type Audience = 'latest' | 'live';

export interface Range {
  skip: number;
  top: number;
}

export interface Page<Item> {
  items: Item[];
  count: number;
  /** Counting stopped early, and there are more than `count`. Only for a reader that allows it. */
  hasMore?: boolean;
}
