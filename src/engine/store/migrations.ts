import { type Kysely, type Migration, Migrator, sql } from 'kysely';
import { createApprovalTables } from './approval-tables.ts';
import { createMarks } from './marks-migration.ts';
import { createReceiptTable } from './receipt-store.ts';
import { createRunTables } from './run-tables.ts';
import { changeSchema, isPostgres } from './dialects.ts';
import type { Database } from './schema.ts';
import { createSlugTable } from './slug-store.ts';

const SQLITE_ONLY = [
  `create virtual table search_text using fts5 (body, content='search_entries', content_rowid='id', tokenize='trigram')`,
  `create trigger search_entry_added after insert on search_entries begin
      insert into search_text (rowid, body) values (new.id, new.body); end`,
  `create trigger search_entry_removed after delete on search_entries begin
      insert into search_text (search_text, rowid, body) values ('delete', old.id, old.body); end`,
];

const POSTGRES_ONLY = [
  `create table writes (count bigint not null)`,
  `insert into writes values (0)`,
  `create extension if not exists pg_trgm`,
  `create index search_text on search_entries using gin (body gin_trgm_ops)`,
];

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
};

export class NewerStoreError extends Error {}

async function appliedMigrations(db: Database): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some((table) => table.name === 'kysely_migration')) return [];
  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  return rows.map((row) => row.name);
}

export async function migrate(db: Database): Promise<void> {
  const applied = await appliedMigrations(db);
  const unknown = applied.find((name) => !(name in MIGRATIONS));
  if (unknown) throw new NewerStoreError(unknown);
  if (applied.length === Object.keys(MIGRATIONS).length) return;

  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error instanceof Error ? error : new Error('Migration failed', { cause: error });
}
