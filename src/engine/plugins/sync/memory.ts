import type { Context } from '../../core/index.ts';
import type { ChangeFile } from './change-file.ts';
import type { FolderFile } from './folder.ts';

// What has been applied, as receipts. A content is known by its hash, so a name never decides that.

const SCOPES = {
  /** A `Sighting` by file name. */
  names: 'sync.names',
  /** A `Progress` by hash. */
  contents: 'sync.contents',
  /** A hash by the hash of its rows. */
  tables: 'sync.tables',
  /** By hash, when a content was begun that has bad or unread rows and no mended copy yet. */
  unmended: 'sync.unmended',
  folder: 'sync.folder',
};
const rowsScope = (hash: string): string => `sync.rows.${hash}`;

const MENDING_TIME = 30 * 24 * 60 * 60_000;

export interface Sighting {
  /** Of the file when it was last dealt with; absent while that is under way. */
  stamp?: string;
  /** Of the last content under this name that could be read. */
  hash?: string;
  isUnreadable?: boolean;
}

export interface Progress {
  /** The name under which it was first seen. */
  name: string;
  /** How many of its rows have been dealt with. */
  done: number;
  total: number;
  failed: number;
  /** The key of one applied row, by which most files are told from a mended copy at a glance. */
  sample?: string;
}

export const sightings = (ctx: Context): Promise<Map<string, Sighting>> => ctx.store.receipts.all(SCOPES.names);

export async function noteSighting(ctx: Context, name: string, sighting: Sighting): Promise<void> {
  const earlier = await ctx.store.receipts.find<Sighting>(SCOPES.names, name);
  await ctx.store.receipts.put(SCOPES.names, [name], { hash: earlier?.hash, ...sighting });
}

export const wasFolderBad = async (ctx: Context, folder: string): Promise<boolean> =>
  (await ctx.store.receipts.find(SCOPES.folder, folder)) === true;

export const noteFolder = (ctx: Context, folder: string, isBad: boolean): Promise<void> =>
  ctx.store.receipts.put(SCOPES.folder, [folder], isBad);

export const progressOf = (ctx: Context, hash: string): Promise<Progress | undefined> =>
  ctx.store.receipts.find(SCOPES.contents, hash);

export const appliedRows = async (ctx: Context, hash: string): Promise<Set<string>> =>
  new Set((await ctx.store.receipts.all(rowsScope(hash))).keys());

/** Belongs in the transaction that applies the rows. */
export async function noteProgress(ctx: Context, hash: string, progress: Progress, rowKeys: string[]): Promise<void> {
  const { receipts } = ctx.store;
  await receipts.put(rowsScope(hash), rowKeys, true);
  await receipts.put(SCOPES.contents, [hash], { ...progress, sample: progress.sample ?? rowKeys[0] });
  if (progress.done === progress.total && progress.failed === 0) await receipts.remove(SCOPES.unmended, hash);
}

/** The recent contents with bad or unread rows, all of whose applied rows are among `keys`. */
async function mendedBy(ctx: Context, keys: Set<string>): Promise<string[]> {
  const hashes: string[] = [];
  for (const [hash, begunAt] of await ctx.store.receipts.all<number>(SCOPES.unmended)) {
    if (ctx.now.getTime() - begunAt > MENDING_TIME) await ctx.store.receipts.remove(SCOPES.unmended, hash);
    else if (keys.has((await progressOf(ctx, hash))?.sample ?? '')) {
      if ([...(await appliedRows(ctx, hash))].every((key) => keys.has(key))) hashes.push(hash);
    }
  }
  return hashes;
}

/**
 * Begins a new content, which takes over the applied rows of the files that it is another version of.
 * A row in an unrelated file counts for nothing: a price may well go up, and later down again.
 */
export async function beginContent(ctx: Context, { name }: FolderFile, hash: string, file: ChangeFile): Promise<void> {
  const { receipts } = ctx.store;
  const keys = new Set(file.rows.map(({ key }) => key));
  const earlier = [
    (await receipts.find<Sighting>(SCOPES.names, name))?.hash,
    await receipts.find<string>(SCOPES.tables, file.rowsHash),
    ...(await mendedBy(ctx, keys)),
  ];
  let inherited: string[] = [];
  for (const version of new Set(earlier.filter((known) => known !== undefined))) {
    inherited = inherited.concat([...(await appliedRows(ctx, version))].filter((key) => keys.has(key)));
    await receipts.remove(SCOPES.unmended, version);
  }
  await receipts.put(SCOPES.tables, [file.rowsHash], hash);
  await receipts.put(SCOPES.unmended, [hash], ctx.now.getTime());
  await noteProgress(ctx, hash, { name, done: 0, total: keys.size, failed: 0 }, [...new Set(inherited)]);
  await noteSighting(ctx, name, { hash });
}
