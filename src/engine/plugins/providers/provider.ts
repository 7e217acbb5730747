import {
  addBlock,
  type Awaitable,
  type BlockChange,
  type Context,
  definePipeline,
  type Fields,
  type Page,
  type Phrase,
  type Range,
  type Roles,
  type Values,
} from '../../core/index.ts';

/** The id of a source's top folder. No node has it. */
export const TOP = '';

/** A folder or an entry of an outside source. */
export interface SourceNode<F extends Fields = Fields> {
  kind: 'folder' | 'entry';
  /** Unique in its source: 1 to 1,024 characters of any kind. */
  id: string;
  title: string;
  /** Absent at the top. */
  parentId?: string;
  /** Of an entry. */
  values?: Partial<Values<F>>;
  /** Of an entry: the id that it has, or would have, as an item of the catalog. */
  productId?: string;
  /** Of a folder: the entries in and below it. */
  count?: number;
  /** False saves a folder its arrow in the tree. */
  hasFolders?: boolean;
  /** The source's own mark of a change, such as an ETag. It comes back with each write. */
  revision?: string;
}

export interface SourceCall {
  ctx: Context;
  /** The one of the provider's `languages` that is nearest to the user's. */
  language?: string;
  /** Aborted once nobody waits for the answer. */
  signal: AbortSignal;
}

export interface SourceContent<F extends Fields = Fields> {
  title: string;
  values: Partial<Values<F>>;
}

/** An outside source. It can do what it implements. A `Refusal` that it throws is shown; any other error is logged. */
export interface Provider<F extends Fields = Fields> {
  /** Letters, digits, `_` and `-`. It is part of its pages' addresses. */
  name: string;
  /** The term `sources.<name>` takes its place, where there is one. */
  label: string;
  /** The id of the catalog or category that it is under; the root of the tree by default. */
  mount?: string;
  /** Who sees it; by default merchandisers and approvers. */
  roles?: Roles;
  /** Who changes it; by default merchandisers. */
  editors?: Roles;
  /** Live-only environments show it too. */
  isLive?: boolean;
  /** In milliseconds; 10,000 by default. */
  timeout?: number;
  /** Of its entries. */
  fields: F;
  /** The fields that tables show; by default the first four. */
  columns?: (keyof F & string)[];
  children(
    call: SourceCall,
    request: Range & { parentId: string; kind: SourceNode['kind'] },
  ): Awaitable<Page<SourceNode<F>>>;
  get(call: SourceCall, id: string): Awaitable<SourceNode<F> | undefined>;
  /** Finds entries. */
  search?(call: SourceCall, request: Range & { term: string }): Awaitable<Page<SourceNode<F>>>;
  /** The first is used where none is near the user's. */
  languages?(ctx: Context): string[];
  /** Shown on its top page. */
  warnings?(call: SourceCall): Awaitable<Phrase[]>;
  /** These two give the new node's id. */
  create?(call: SourceCall, parentId: string, content: SourceContent<F>): Awaitable<string>;
  createFolder?(call: SourceCall, parentId: string, title: string): Awaitable<string>;
  /** `values` holds only those that changed. */
  edit?(call: SourceCall, node: SourceNode<F>, content: SourceContent<F>): Awaitable<void>;
  delete?(call: SourceCall, node: SourceNode<F>): Awaitable<void>;
  move?(call: SourceCall, node: SourceNode<F>, parentId: string): Awaitable<void>;
}

export const listProviders = definePipeline<Provider[]>('ListProviders');

const RESERVED_FIELDS = ['Title', 'Version', 'InCatalog'];

/** Mounts a source. It goes among a plugin's `blocks`. */
export function defineProvider<F extends Fields>(provider: Provider<F>): BlockChange {
  const { name, fields } = provider;
  if (!/^[\w-]+$/.test(name)) throw new Error(`The provider name "${name}" can have only letters, digits, _ and -`);
  const reserved = RESERVED_FIELDS.find((field) => field in fields);
  if (reserved) throw new Error(`The provider ${name} cannot have a field named ${reserved}`);
  return addBlock(listProviders, {
    name: `Provider.${name}`,
    run: (_, providers) => void providers.push(provider as unknown as Provider),
  });
}
