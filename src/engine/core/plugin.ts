import type { Crumb, Status } from '../../protocol/extensions.ts';
import type { EntityView } from '../../protocol/types.ts';
import type { Component, Entity } from '../store/documents.ts';
import type { SearchText } from '../store/search-store.ts';
import type { Roles } from './access.ts';
import type { Action, Query } from './actions/action.ts';
import type { Claim } from './clashes.ts';
import type { Context } from './context.ts';
import type { FactSource } from './entities/changes.ts';
import type { SearchField } from './entities/search-index.ts';
import type { JobKind } from './jobs.ts';
import type { Awaitable, BlockChange, Pipeline } from './pipeline.ts';
import type { BackgroundJob } from './runs/background-job.ts';
import type { SectionSource } from './sections/lookup.ts';
import type { Section } from './sections/section.ts';
import type { Phrase } from './terms.ts';
import type { RecordType } from './views/records.ts';

export interface EntityType {
  /** The middle of its ids, and the name of its page: `Entity-<name>-<friendly id>`. */
  name: string;
  /** The type's full name on a stock engine. */
  fullName: string;
  /** A versioned entity changes through drafts. Any other is changed in place. */
  versioned: boolean;
  /** Without versions: whether live-only environments see it. By default they do. */
  isLive?(entity: Entity): boolean;
  /** Without versions: the badge beside its title. */
  status?(ctx: Context, entity: Entity): Status;
  /** Who may see it. */
  roles: Roles;
  /** The dashboard that its pages belong to. */
  dashboard?: string;
  /** The way from the dashboard to the entity, without either. */
  breadcrumbs?(ctx: Context, entity: Entity): Promise<Crumb[]>;
  searchText?(entity: Entity): SearchText;
  /** What live-only environments find it by, where that is less. */
  liveSearchText?(entity: Entity): SearchText;
}

/** Components with a page of their own, such as an item's variants. The view's name is the page's name. */
export interface PartType {
  view: string;
  entityType: string;
  list(entity: Entity): Component[];
  /** What tells a part from its siblings; its display name by default. */
  title?(ctx: Context, part: Component): string;
  /** Its own badge, where it has a state apart from its entity's. */
  status?(ctx: Context, part: Component, entity: Entity): Status;
}

export interface Dashboard {
  view: string;
  icon: string;
  rank: number;
  roles: Roles;
  /** Roles besides `roles` that follow from what other plugins declare. */
  moreRoles?(ctx: Context): Roles;
  /** How much waits there for this user, shown in the navigation. */
  count?(ctx: Context): Promise<number>;
}

export interface SearchScope {
  name: string;
  entityTypes: readonly string[];
  /** Who may search it; by default those who may see all its types. */
  roles?: Roles;
  /** The row that shows one hit. */
  row(ctx: Context, entity: Entity): Promise<EntityView>;
}

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

export interface RouteRequest {
  params: Record<string, string>;
  query: Record<string, string>;
  /** Bytes for `application/octet-stream`, a multipart form's fields, else parsed JSON. */
  body: unknown;
  /** The file of a multipart form. */
  upload?: Upload;
}

/** With a `fileName`, the browser saves the bytes instead of showing them. */
export type RouteAnswer =
  { json: unknown } | { bytes: Uint8Array; contentType: string; isImmutable?: boolean; fileName?: string };

/** An HTTP route beside the protocol's own. Sign-in, anti-forgery and roles are checked before it runs. */
export interface Route {
  method: 'GET' | 'POST' | 'PUT';
  path: string;
  roles: Roles;
  /** Anyone may call it, and is nobody in it. Only an installation's settings should switch this on. */
  isAnonymous?: boolean;
  /** It sees what is live now, whatever environment, date or policy keys the request names. */
  isLiveOnly?: boolean;
  maxBodyBytes?: number;
  /** It takes only `multipart/form-data`, with one file at most. */
  isMultipart?: boolean;
  /** What closes it besides roles. It is asked before the body is read. */
  obstacle?(ctx: Context): Phrase | undefined;
  handle(ctx: Context, request: RouteRequest): Promise<RouteAnswer>;
}

export interface Contributions {
  entityTypes: EntityType[];
  partTypes: PartType[];
  recordTypes: RecordType[];
  dashboards: Dashboard[];
  /** A tree for the side bar of a dashboard's pages, and the query that gives its levels. */
  trees: { dashboard: string; query: string }[];
  sections: Section[];
  sectionSources: SectionSource[];
  searchFields: SearchField[];
  actions: Action[];
  queries: Query[];
  searchScopes: SearchScope[];
  facts: FactSource[];
  jobs: JobKind[];
  backgroundJobs: BackgroundJob[];
  routes: Route[];
  /** Panels are blocks too. */
  blocks: BlockChange[];
  /** More roles that may see another plugin's entities, and their dashboard. */
  readers: { entityType: string; roles: Roles }[];
  /** Why a user may not put their own changes live at once, as an import can. */
  publishingRules: { entityType: string; obstacle(ctx: Context): Phrase | undefined }[];
  /** Origins whose pages its views show in a frame. The shell's security policy allows no others. */
  framedOrigins: string[];
  /** Role names beyond the stock ones. */
  roles: string[];
}

export interface Plugin extends Partial<Contributions> {
  name: string;
  dependsOn?: string[];
  /** The top-level keys of the configuration that it reads. */
  settingNames?: string[];
  /** Terms by locale, for a plugin that has no file in `locales/`. */
  terms?: Record<string, object>;
  /** A folder of its own terms, as `<tag>.json` or `<tag>/*.json`: a file URL or an absolute path. */
  locales?: { href: string } | string;
  /** Pipelines of its own, for `endcap pipelines` to list. */
  pipelines?: Pipeline<unknown>[];
  /** Names that it has taken besides those of its declarations. */
  claims?: Claim[];
  /** The entry of the setting `plugins` that loaded it. The loader sets this. */
  source?: string;
  /** The plugin as an installation's settings make it. A wrong setting is refused here. */
  withSettings?(settings: unknown): Plugin;
  /**
   * The plugin as stored definitions make it, such as with the sections that users have composed. It is asked at start-up
   * and after `markDefinitionsChanged`. Routes and jobs stay as they were at start-up.
   */
  withDefinitions?(ctx: Context): Promise<Plugin>;
  /** Runs before `start` when the store was last opened with other entity types or `SaveEntity` blocks. It may be slow. */
  catchUp?(ctx: Context): Awaitable<void>;
  /** Runs once before the engine answers anything. Throwing stops start-up. */
  start?(ctx: Context): Awaitable<void>;
}
