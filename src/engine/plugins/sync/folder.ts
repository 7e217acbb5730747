import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { refuse } from '../../core/index.ts';
import { formatOfName, TABLE_LIMITS } from '../tabular/index.ts';

// The folder is only ever read.

export interface FolderFile {
  name: string;
  path: string;
  size: number;
  /** Differs after any write, and after a change of permissions. */
  stamp: string;
  modifiedAt: number;
}

/** Hidden files, Office's lock files, and the names that a file has while it is copied. */
const UNFINISHED = /^[.~]|~$|\.(tmp|temp|part|partial|filepart|crdownload)(\.\w+)?$|^(thumbs\.db|desktop\.ini)$/i;

/** `2.csv` comes before `10.csv`, on every machine. */
const byName = new Intl.Collator('en', { numeric: true });

/** Undefined for a folder, and for what has gone since it was listed. */
async function fileAt(name: string, path: string): Promise<FolderFile | undefined> {
  const stats = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT' && error.code !== 'ELOOP') throw error;
  });
  if (!stats?.isFile()) return undefined;
  const { size, mtimeMs, ctimeMs } = stats;
  return { name, path, size, stamp: `${size}:${mtimeMs}:${ctimeMs}`, modifiedAt: mtimeMs };
}

export async function listFolder(folder: string): Promise<FolderFile[]> {
  try {
    const names = (await readdir(folder)).filter((name) => !UNFINISHED.test(name));
    names.sort().sort(byName.compare);
    const files = await Promise.all(names.map((name) => fileAt(name, join(folder, name))));
    return files.filter((file) => file !== undefined);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw refuse('failed', code === 'ENOENT' ? 'sync.NoFolder' : 'sync.UnreadableFolder', { folder, reason: message });
  }
}

/** In milliseconds. A file server's clock can be ahead of this one. */
export function timeToSettle({ modifiedAt }: FolderFile, settleSeconds: number): number {
  return Math.max(0, settleSeconds * 1000 - Math.abs(Date.now() - modifiedAt));
}

/** Undefined if the file has changed since it was listed. */
export async function readUnchanged({ name, path, size, stamp }: FolderFile): Promise<Uint8Array | undefined> {
  if (!formatOfName(name)) throw refuse('invalid', 'sync.OtherFormat');
  if (size > TABLE_LIMITS.fileSize)
    throw refuse('invalid', 'tabular.FileTooLarge', { max: TABLE_LIMITS.fileSize / 2 ** 20 });
  try {
    const bytes = await readFile(path);
    return (await fileAt(name, path))?.stamp === stamp ? bytes : undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw refuse('failed', 'sync.UnreadableFile', { reason: message });
  }
}
