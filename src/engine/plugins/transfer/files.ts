import { randomUUID } from 'node:crypto';
import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { refuse, Refusal } from '../../core/index.ts';
import { requireWithin } from './archive/limits.ts';

export async function readImportFile(file: string): Promise<Uint8Array> {
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw refuse('invalid', 'transfer.errors.NotAFile', { file });
    requireWithin('file', stats.size);
    return await readFile(file);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw refuse('failed', `transfer.errors.${code === 'ENOENT' ? 'NoFile' : 'CannotRead'}`, { file, reason: message });
  }
}

/** Writes beside `file` and renames, so that an earlier export is replaced by a whole one or not at all. */
export async function writeExportFile(file: string, bytes: Uint8Array): Promise<void> {
  const folder = dirname(file);
  const temporary = join(folder, `.${basename(file).slice(0, 40)}.${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, bytes, { flag: 'wx', flush: true });
    await rename(temporary, file);
  } catch (error) {
    // Where nothing could be written nothing can be removed, and the first error is the one to tell.
    await rm(temporary, { force: true }).catch(() => undefined);
    const { code, message } = error as NodeJS.ErrnoException;
    const term = code === 'ENOENT' ? 'NoFolder' : code === 'EISDIR' ? 'NotAFile' : 'CannotWrite';
    throw refuse('failed', `transfer.errors.${term}`, { file, folder, reason: message });
  }
}
