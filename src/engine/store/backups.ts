import { existsSync, statSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyRows, postgresSource, sqliteSource, tablesOf } from './copy-rows.ts';
import { CURRENT_FORMAT, formatOf, migrate } from './migrations.ts';
import { COPIER_NAME, loadIntoPostgres } from './postgres-load.ts';
import { openPostgres } from './postgres.ts';
import type { Database } from './schema.ts';
import { checkIntegrity, isDamage, isInUse, isSealBroken } from './sqlite-file.ts';
import { removeLogs, seal, withFile, writeBeside } from './sqlite-file.ts';
import { openSqlite } from './sqlite.ts';
import { isPostgresAddress } from './store.ts';
import { UnfitDatabaseError } from './unfit.ts';

async function withSqlite<Result>(file: string, work: (db: Database) => Promise<Result>): Promise<Result> {
  const { db } = openSqlite(file);
  return work(db).finally(() => db.destroy());
}

async function installedFormat(db: Database, address: string): Promise<string[]> {
  const format = await formatOf(db);
  if (format.length === 0) throw new UnfitDatabaseError('Absent', address);
  return format;
}

/** Refuses a file that is missing, newer or not ours, and creates none. */
export async function formatOfFile(file: string): Promise<string[]> {
  if (!existsSync(file)) throw new UnfitDatabaseError('Absent', file);
  return withSqlite(file, (db) => installedFormat(db, file));
}

async function copyFile(file: string, draft: string): Promise<void> {
  await formatOfFile(file);
  await withFile(file, (source) => source.prepare('vacuum into ?').run(draft));
}

async function copyPostgres(address: string, draft: string): Promise<void> {
  const source = openPostgres(address, COPIER_NAME);
  const copy = (snapshot: Database): Promise<void> =>
    withSqlite(draft, async (db) => {
      await migrate(db, await installedFormat(snapshot, address));
      const tables = await withFile(draft, tablesOf);
      await db.transaction().execute((trx) => copyRows(postgresSource(snapshot, address), trx, tables));
    });
  await source.snapshot(copy).finally(() => source.db.destroy());
}

/** One moment of either database, in the format that it has, as a SQLite file. Writers are not kept waiting. */
export function backUp(address: string, file: string): Promise<void> {
  return writeBeside(file, async (draft) => {
    await (isPostgresAddress(address) ? copyPostgres : copyFile)(address, draft);
    await checkIntegrity(draft, address);
    await seal(draft);
  });
}

export async function checkBackup(file: string): Promise<void> {
  try {
    await formatOfFile(file);
    if (await isSealBroken(file)) throw new UnfitDatabaseError('Damaged', file);
    await checkIntegrity(file);
  } catch (error) {
    throw isDamage(error) ? new UnfitDatabaseError('Damaged', file) : error;
  }
}

async function copyUpgraded(file: string, draft: string): Promise<void> {
  await copyFile(file, draft);
  await withSqlite(draft, migrate);
  await withFile(draft, (copy) => copy.pragma('user_version = 0'));
}

/** Answers with the number of rows. An older file is upgraded in a copy. */
export async function copyToPostgres(file: string, address: string, replaces = false): Promise<number> {
  if ((await formatOfFile(file)).length === CURRENT_FORMAT.length) return loadIntoPostgres(file, address, replaces);
  const folder = await mkdtemp(join(tmpdir(), 'endcap-upgrade-'));
  try {
    await copyUpgraded(file, join(folder, 'copy'));
    return await loadIntoPostgres(join(folder, 'copy'), address, replaces);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** A file that cannot be read may still be someone's data. */
async function holdsData(file: string): Promise<boolean> {
  if (!existsSync(file) || statSync(file).size === 0) return false;
  return withFile(file, (it) => tablesOf(it).some((table) => sqliteSource(it).count(table) !== 0)).catch(() => true);
}

/** Takes a backup that `checkBackup` has passed. All or nothing. */
export async function restore(file: string, address: string, replaces: boolean): Promise<void> {
  if (isPostgresAddress(address)) return void (await copyToPostgres(file, address, replaces));
  async function checkTarget(): Promise<void> {
    if (await isInUse(address)) throw new UnfitDatabaseError('InUse', address);
    if (!replaces && (await holdsData(address))) throw new UnfitDatabaseError('HoldsData', address);
  }
  await checkTarget();
  await writeBeside(address, async (draft) => {
    await copyUpgraded(file, draft);
    // An engine may have started meanwhile.
    await checkTarget();
    // The check has emptied a sound database's log. That of a damaged one must not be applied to the new file.
    await removeLogs(address);
  });
}
