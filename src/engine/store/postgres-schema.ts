import { sql } from 'kysely';
import type { Database } from './schema.ts';

/** A row of a b-tree holds about 2,700 bytes, and a character takes up to four. */
export const LONGEST_SORT_KEY = 400;

/**
 * Lets names of any length be stored. Columns that only order and group rows are cut short by a trigger, and names that
 * an index holds only to save a look-up are left out of it.
 */
export async function fitLongKeys(db: Database): Promise<void> {
  const { rows } = await sql<{ owner: string; name: string }>`select relname as owner, attname as name
    from pg_attribute join pg_class on pg_class.oid = attrelid
    where relkind = 'r' and relnamespace = (select oid from pg_namespace where nspname = current_schema())
    and attcollation = (select oid from pg_collation where collname = 'C')
    and (attname = 'sort_name' or (relname, attname) = ('marks', 'value'))`.execute(db);
  const statements = rows.flatMap(({ owner, name }) => [
    `create or replace function cut_${name}() returns trigger language plpgsql as
      'begin new.${name} := left(new.${name}, ${LONGEST_SORT_KEY}); return new; end'`,
    `create or replace trigger cut_${name} before insert or update of ${name} on "${owner}"
      for each row when (length(new.${name}) > ${LONGEST_SORT_KEY}) execute function cut_${name}()`,
  ]);
  statements.push(
    'drop index media_by_date, files_by_run',
    'create index media_by_date on media (created_at, id)',
    'create index files_by_run on files (run_id)',
  );
  await sql.raw(statements.join(';')).execute(db);
}

async function createSearchIndex(trx: Database): Promise<void> {
  await sql`create extension if not exists pg_trgm`.execute(trx);
  const { rows } = await sql<{ home: string }>`select extnamespace::regnamespace::text as home
    from pg_extension where extname = 'pg_trgm'`.execute(trx);
  const operators = sql.raw(`${rows[0]?.home}.gin_trgm_ops`);
  await sql`create index if not exists search_text on search_entries using gin (body ${operators})`.execute(trx);
  await sql`create index if not exists search_titles on search_entries using gin (title ${operators})`.execute(trx);
}

/** Gives the reason if it cannot: the extension may be absent, or not ours to create. Each start tries again. */
export async function addSearchIndex(db: Database): Promise<string | undefined> {
  const known = await sql`select 1 from pg_indexes
    where schemaname = current_schema() and indexname in ('search_text', 'search_titles')`.execute(db);
  try {
    if (known.rows.length < 2) await db.transaction().execute(createSearchIndex);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
