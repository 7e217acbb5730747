import type { Kysely } from 'kysely';
import { changeSchema } from './dialects.ts';

export async function createRunTables(db: Kysely<unknown>): Promise<void> {
  const statements = [
    `create table runs (
      id text primary key, job text not null, queue text not null, status text not null, user_name text not null,
      created_at text not null, started_at text, ended_at text, held_until text, cancel_asked integer not null,
      request text not null, progress text not null, outcome text not null)`,
    `create index runs_by_status on runs (status, queue, created_at)`,
    `create index runs_by_date on runs (created_at, job)`,
    `create table run_notes (
      id integer primary key, run_id text not null, kind text not null, position integer not null, note text not null)`,
    `create index run_notes_in_order on run_notes (run_id, kind, position, id)`,
    `create table files (
      id text primary key, name text not null, content_type text not null, owner text not null, run_id text,
      created_at text not null, size integer not null, bytes blob not null)`,
    `create index files_by_date on files (created_at, run_id, id)`,
    `create index files_by_run on files (run_id, name, id, size)`,
  ];
  await changeSchema(db, statements);
}
