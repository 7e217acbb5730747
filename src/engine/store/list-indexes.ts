import type { Kysely } from 'kysely';
import { changeSchema, isPostgres } from './dialects.ts';

/** Indexes from which a list is filtered, ordered and counted without reading rows. */
export async function createListIndexes(db: Kysely<unknown>): Promise<void> {
  // PostgreSQL limits the size of an index entry, and these two have no limit.
  const [title, people] = isPostgres(db) ? ['', ''] : [', title', `, json_extract(review, '$.people')`];
  await changeSchema(db, [
    `drop index search_entries_by_name`,
    `create index search_entries_by_name on search_entries (audience, sort_name, entity_id, type${title})`,
    `create index search_entries_by_id on search_entries (audience, type, friendly_id, entity_id)`,
    `drop index marks_by_value`,
    `create index marks_by_value on marks (name, audience, value, subject_id)`,
    `drop index reviews_by_queue`,
    `create index reviews_by_queue on reviews (page, queue, since, entity_id${people})`,
  ]);
}
