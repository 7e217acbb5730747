import { type Kysely, sql } from 'kysely';
import { insertRows } from './bulk.ts';
import { changeSchema } from './dialects.ts';
import type { Database } from './schema.ts';
import { shapesOf } from './shapes.ts';
import { noteUnlinked } from './unlinked.ts';
import { createWordIndexes } from './word-indexes.ts';

/** In this format only items have marks of their own, and lists ask about this one type of link. */
const IN_CATEGORY = 'CategoryToSellableItem';

async function indexWhatIsMissing(db: Database): Promise<void> {
  for (let after = ''; ;) {
    const next = db.selectFrom('marks').select('subject_id').distinct().where('subject_id', '>', after);
    const ids = (await next.orderBy('subject_id').limit(500).execute()).map((row) => row.subject_id);
    if (ids.length === 0) return;
    const marks = await db.selectFrom('marks').selectAll().where('subject_id', 'in', ids).execute();
    await insertRows(db, 'marks', shapesOf(marks));
    const links = ids.map((id) => ({ type: IN_CATEGORY, target_id: id }));
    await noteUnlinked(db, links);
    after = ids.at(-1) ?? '';
  }
}

/** Indexes for the filters that would otherwise read every entry: short words, titles, and what an item lacks. */
export async function createFilterIndexes(db: Database): Promise<void> {
  await createWordIndexes(db as Kysely<unknown>);
  await sql`drop index marks_by_value`.execute(db);
  await indexWhatIsMissing(db);
  await changeSchema(db as Kysely<unknown>, [
    'create index marks_by_value on marks (name, audience, value, subject_id, link_type)',
    // Hits that a mark or a link leads to are sorted from this alone, without reading their texts.
    'create index search_entries_by_entity on search_entries (audience, entity_id, type, sort_name, friendly_id)',
  ]);
}
