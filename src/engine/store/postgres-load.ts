import { setTimeout as pause } from 'node:timers/promises';
import { sql } from 'kysely';
import { copyRows, countRows, sqliteSource, type Table, tablesOf } from './copy-rows.ts';
import { formatOf, migrate } from './migrations.ts';
import { ENGINE_NAME, openPostgres } from './postgres.ts';
import type { Database } from './schema.ts';
import { withFile } from './sqlite-file.ts';
import { UnfitDatabaseError } from './unfit.ts';

export const COPIER_NAME = 'endcap-copy';

/** The server takes a moment to forget an engine that has just stopped. */
async function isServed(db: Database): Promise<boolean> {
  const engines = sql`select 1 from pg_stat_activity
    where datname = current_database() and application_name = ${ENGINE_NAME}`;
  for (let tries = 0; tries < 10; tries++, await pause(100))
    if ((await engines.execute(db)).rows.length === 0) return false;
  return true;
}

async function holdsData(db: Database, tables: Table[]): Promise<boolean> {
  for (const table of tables) if ((await countRows(db, table)) > 0) return true;
  return false;
}

/** Rows came with their ids, so the next id has to be set. Unlike `setval`, this is undone with its transaction. */
async function continueIdentities(trx: Database, { name }: Table): Promise<void> {
  const { rows } = await sql<{ attname: string }>`select attname from pg_attribute
    where attrelid = ${name}::regclass and attidentity <> ''`.execute(trx);
  for (const { attname } of rows) {
    const [table, column] = [sql.id(name), sql.id(attname)];
    const last = await sql<{ id: number | null }>`select max(${column}) as id from ${table}`.execute(trx);
    await sql`alter table ${table} alter ${column} restart with ${sql.lit((last.rows[0]?.id ?? 0) + 1)}`.execute(trx);
  }
}

/** Copies one moment of a SQLite file in the current format, in one transaction. Answers with the number of rows. */
export async function loadIntoPostgres(file: string, address: string, replaces: boolean): Promise<number> {
  const backend = openPostgres(address, COPIER_NAME);
  try {
    await backend.beforeMigration?.();
    const isNew = (await formatOf(backend.db)).length === 0;
    if (!isNew && (await isServed(backend.db))) throw new UnfitDatabaseError('InUse', address);
    const total = await withFile(file, (source) =>
      backend.db.transaction().execute(async (trx) => {
        const tables = tablesOf(source.exec('begin'));
        const hadTables = (await formatOf(trx)).length > 0;
        await migrate(trx);
        if (hadTables && !replaces && (await holdsData(trx, tables)))
          throw new UnfitDatabaseError('HoldsData', address);
        const rows = await copyRows(sqliteSource(source), trx, tables);
        for (const table of tables) await continueIdentities(trx, table);
        await sql`analyze ${sql.join(tables.map(({ name }) => sql.id(name)))}`.execute(trx);
        await sql`update writes set count = count + 1`.execute(trx);
        return rows;
      }),
    );
    // The search index is quicker to build over all rows than row by row.
    await backend.afterMigration();
    return total;
  } finally {
    await backend.db.destroy();
  }
}
