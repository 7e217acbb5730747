import type { Kysely } from 'kysely';
import { changeSchema } from './dialects.ts';

export async function createApprovalTables(db: Kysely<unknown>): Promise<void> {
  const statements = [
    `alter table entities add column withdrawn integer not null default 0`,
    `drop index entities_by_id`,
    `create index entities_by_id on entities (id, is_latest, is_live, published, entity_version, save_counter, withdrawn)`,
    `create table jobs (
      key text primary key, kind text not null, due_at text not null, payload text not null, failures integer not null)`,
    `create index jobs_by_time on jobs (due_at)`,
    `create table reviews (
      entity_id text not null, page text not null, queue text not null, since text not null, search_text text not null,
      review text not null)`,
    `create index reviews_by_entity on reviews (entity_id)`,
    `create index reviews_by_queue on reviews (page, queue, since)`,
    // Only the plugins can tell which of the stored entities wait for approval.
    `insert into jobs select 'IndexReviews', 'IndexReviews', '1970-01-01T00:00:00.000Z', '{}', 0
      where exists (select 1 from entities)`,
  ];
  await changeSchema(db, statements);
}
