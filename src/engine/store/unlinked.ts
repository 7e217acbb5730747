import { sql } from 'kysely';
import { inBatches } from './batches.ts';
import type { Database } from './schema.ts';

// An index of missing links: a mark that an entity has until a link of a type points at it, and again once one is removed.

const PREFIX = 'unlinked.';

/** The mark for an entity that a `hasLiveSource` condition with this type of link may be asked about. */
export const unlinkedMark = (type: string): string => PREFIX + type;

export const isUnlinkedMark = (name: string): boolean => name.startsWith(PREFIX);

/** Removes these marks where the link is there. */
export async function noteLinked(db: Database, targetIds: string[]): Promise<void> {
  for (const ids of inBatches([...new Set(targetIds)])) {
    await sql`delete from marks where subject_id in (${sql.join(ids)}) and audience in ('latest', 'live')
      and name > ${PREFIX} and name < ${`${PREFIX}\u{10ffff}`} and exists (select 1 from relationships
        where target_id = subject_id and type = substr(name, ${sql.lit(PREFIX.length + 1)}))`.execute(db);
  }
}

/** For links that were just removed. An entity that has no marks of its own gets none. */
export async function noteUnlinked(db: Database, links: { type: string; target_id: string }[]): Promise<void> {
  for (const type of new Set(links.map((link) => link.type))) {
    for (const ids of inBatches(links.filter((link) => link.type === type).map((link) => link.target_id))) {
      await sql`insert into marks (subject_id, audience, name, source_id, value)
        select distinct subject_id, audience, cast(${unlinkedMark(type)} as text), source_id, '' from marks
        where subject_id in (${sql.join(ids)}) and source_id = subject_id
        and not exists (select 1 from relationships where target_id = subject_id and type = ${type})
        on conflict do nothing`.execute(db);
    }
  }
}
