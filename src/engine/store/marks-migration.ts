import type { Kysely } from 'kysely';
import { changeSchema } from './dialects.ts';

export async function createMarks(db: Kysely<unknown>): Promise<void> {
  const statements = [
    `create table marks (
      subject_id text not null, audience text not null, name text not null, source_id text not null,
      value text not null, link_source_id text, link_type text,
      primary key (subject_id, audience, name, source_id)) without rowid`,
    `create index marks_by_source on marks (source_id)`,
    `create index marks_by_value on marks (name, audience, value) where value <> ''`,
  ];
  await changeSchema(db, statements);
}
