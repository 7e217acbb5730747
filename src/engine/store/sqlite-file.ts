import { randomUUID } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { chown, mkdir, open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { UnfitDatabaseError } from './unfit.ts';

/** Places in SQLite's file header. The checksum is kept as its `user_version`. */
const [JOURNAL_MODE_AT, CHECKSUM_AT, HEADER_SIZE] = [18, 60, 100];
const WRITE_AHEAD = 2;

const codeOf = (error: unknown): string => (error instanceof Sqlite.SqliteError ? error.code : '');
export const isDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

export async function withFile<Result>(
  file: string,
  work: (database: Sqlite.Database) => Result | Promise<Result>,
): Promise<Result> {
  const database = new Sqlite(file, { fileMustExist: true });
  try {
    return await work(database);
  } finally {
    database.close();
  }
}

/** Whether an engine or a command has the file open. */
export async function isInUse(file: string): Promise<boolean> {
  if (!existsSync(file)) return false;
  try {
    await withFile(file, (database) =>
      database.exec('pragma busy_timeout = 0; pragma locking_mode = exclusive; begin exclusive; rollback'),
    );
    return false;
  } catch (error) {
    if (isDamage(error)) return false;
    if (codeOf(error).startsWith('SQLITE_BUSY')) return true;
    throw error;
  }
}

/** Never 0, which stands for none. */
async function checksumOf(file: string): Promise<number> {
  let sum = 0;
  for await (const chunk of createReadStream(file, { start: HEADER_SIZE })) sum = crc32(chunk as Buffer, sum);
  return sum || 1;
}

/** SQLite's own check sees a broken structure, but not a changed letter or pixel. */
export async function seal(file: string): Promise<void> {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(await checksumOf(file));
  const handle = await open(file, 'r+');
  await handle.write(checksum, 0, checksum.length, CHECKSUM_AT).finally(() => handle.close());
}

/** A file that an engine has served from is in write-ahead mode, and has outlived its checksum. */
export async function isSealBroken(file: string): Promise<boolean> {
  const handle = await open(file);
  const { buffer: header } = await handle.read(Buffer.alloc(HEADER_SIZE)).finally(() => handle.close());
  const checksum = header[JOURNAL_MODE_AT] === WRITE_AHEAD ? 0 : header.readUInt32BE(CHECKSUM_AT);
  return checksum !== 0 && checksum !== (await checksumOf(file));
}

/** `origin` is the database to blame. */
export async function checkIntegrity(file: string, origin = file): Promise<void> {
  const verdict = await withFile(file, (database) => database.pragma('integrity_check(1)', { simple: true }));
  if (verdict !== 'ok') throw new UnfitDatabaseError('Damaged', origin);
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

export async function removeLogs(file: string): Promise<void> {
  for (const suffix of ['-wal', '-shm', '-journal']) await rm(file + suffix, { force: true });
}

/** `fill` gets an empty private file beside `target`, which takes the target's place only once it is whole. */
export async function writeBeside(target: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const draft = `${target}.${randomUUID()}.partial`;
  await mkdir(dirname(target), { recursive: true, mode: 0o700 });
  await writeFile(draft, '', { mode: 0o600, flag: 'wx' });
  try {
    await fill(draft);
    // The engine's own user must still be able to open what root has restored.
    const earlier = process.getuid?.() === 0 && existsSync(target) && (await stat(target));
    if (earlier) await chown(draft, earlier.uid, earlier.gid);
    await flush(draft, 'r+');
    await rename(draft, target);
    if (process.platform !== 'win32') await flush(dirname(target), 'r');
  } finally {
    await rm(draft, { force: true });
    await removeLogs(draft);
  }
}
