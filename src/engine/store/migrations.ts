import { type Kysely, type Migration, sql } from 'kysely';
import { createApprovalTables } from './approval-tables.ts';
import { createFilterIndexes } from './filter-indexes.ts';
import { createListIndexes } from './list-indexes.ts';
import { createMarks } from './marks-migration.ts';
import { createReceiptTable } from './receipt-store.ts';
import { createRunTables } from './run-tables.ts';
import { changeSchema, either, isPostgres } from './dialects.ts';
import { fitLongKeys } from './postgres-schema.ts';
import type { Database } from './schema.ts';
import { createSlugTable } from './slug-store.ts';

const SQLITE_ONLY = [
  `create virtual table search_text using fts5 (body, content='search_entries', content_rowid='id', tokenize='trigram')`,
  `create trigger search_entry_added after insert on search_entries begin
      insert into search_text (rowid, body) values (new.id, new.body); end`,
  `create trigger search_entry_removed after delete on search_entries begin
      insert into search_text (search_text, rowid, body) values ('delete', old.id, old.body); end`,
];

const POSTGRES_ONLY = [`create table writes (count bigint not null)`, `insert into writes values (0)`];

async function createTables(db: Kysely<unknown>): Promise<void> {
  const statements = [
    `create table entities (
      id text not null, entity_version integer not null, type text not null, save_counter integer not null,
      published integer not null, is_latest integer not null, is_live integer not null, sort_name text not null,
      document text not null, primary key (id, entity_version))`,
    // These two cover their queries, so that listing and counting read no documents.
    `create index entities_by_id on entities (id, is_latest, is_live, published, entity_version, save_counter)`,
    `create index entities_by_type on entities (type, sort_name, id, is_latest, is_live)`,
    `create index entities_in_draft on entities (type, sort_name, id) where is_latest = 1 and is_live = 0`,
    `create table relationships (
      type text not null, source_id text not null, target_id text not null, position integer not null,
      primary key (source_id, type, target_id))`,
    `create index relationships_in_order on relationships (source_id, type, position, target_id)`,
    `create index relationships_by_target on relationships (target_id, type, source_id)`,
    `create table search_entries (
      id integer primary key, entity_id text not null, entity_version integer not null, audience text not null,
      type text not null, friendly_id text not null, sort_name text not null, title text not null, body text not null,
      unique (entity_id, audience))`,
    `create index search_entries_by_name on search_entries (audience, sort_name, type)`,
    ...(isPostgres(db) ? POSTGRES_ONLY : SQLITE_ONLY),
    `create table history (
      id integer primary key, entity_id text not null, entity_version integer not null, happened_at text not null,
      user_name text not null, event text not null)`,
    `create index history_by_entity on history (entity_id, id)`,
    `create table users (
      name_key text primary key, name text not null, password_hash text not null, roles text not null)`,
    `create table sessions (
      token_hash text primary key, user_name text not null, kind text not null, anti_forgery text not null,
      expires_at text not null)`,
    `create table media (
      id text primary key, name text not null, search_name text not null, content_type text not null,
      created_at text not null, bytes blob not null)`,
    `create index media_by_date on media (created_at, id, search_name, name)`,
  ];
  await changeSchema(db, statements);
}

/** A released migration never changes; a new format is a new entry. */
const MIGRATIONS: Record<string, Migration> = {
  '001-tables': { up: createTables },
  '002-approvals': { up: createApprovalTables },
  '003-marks': { up: createMarks },
  '004-slugs': { up: createSlugTable },
  '005-runs': { up: createRunTables },
  '006-receipts': { up: createReceiptTable },
  '007-list-indexes': { up: createListIndexes },
  '008-filter-indexes': { up: createFilterIndexes },
};

export const CURRENT_FORMAT = Object.keys(MIGRATIONS);

export class NewerStoreError extends Error {}
export class ForeignStoreError extends Error {}

/** The migrations that a database has had. Refuses one that is newer, or another program's. */
export async function formatOf(db: Database): Promise<string[]> {
  const ledger = either({
    sqlite: sql`select 1 from sqlite_schema where name = 'kysely_migration'`,
    postgres: sql`select 1 from pg_tables where schemaname = current_schema() and tablename = 'kysely_migration'`,
  });
  if ((await ledger.execute(db)).rows.length === 0) return [];
  const { rows } = await sql<{ name: string }>`select name from kysely_migration order by name`.execute(db);
  const applied = rows.map((row) => row.name);
  const unknown = applied.find((name) => !CURRENT_FORMAT.includes(name));
  if (unknown) throw applied.includes('001-tables') ? new NewerStoreError(unknown) : new ForeignStoreError(unknown);
  return applied;
}

async function applyMissing(trx: Database, format: string[]): Promise<void> {
  // Read again under the write lock: another process may have been faster.
  const applied = await formatOf(trx);
  await sql`create table if not exists kysely_migration (
    name varchar(255) not null primary key, "timestamp" varchar(255) not null)`.execute(trx);
  for (const name of format.filter((known) => !applied.includes(known))) {
    await MIGRATIONS[name]?.up(trx);
    await sql`insert into kysely_migration values (${name}, ${new Date().toISOString()})`.execute(trx);
  }
  if (isPostgres(trx)) await fitLongKeys(trx);
}

/** All in one transaction. Kysely's own migrator would take a ledger in any schema for ours. */
export async function migrate(db: Database, format = CURRENT_FORMAT): Promise<void> {
  if ((await formatOf(db)).length === format.length) return;
  await (db.isTransaction ? applyMissing(db, format) : db.transaction().execute((trx) => applyMissing(trx, format)));
}
