import { type Kysely, type RawBuilder, sql } from 'kysely';
import { changeSchema, isPostgres } from './dialects.ts';
import type { Audience } from './documents.ts';

/** SQLite's indexes of every three characters in a row. */
const INDEXES = { body: 'search_text', title: 'search_titles' } as const;

/** Added to each indexed text, so that its last characters start three too, and to tell the audiences apart. */
const ENDINGS = { latest: '\x01\x01\x01', live: '\x02\x02\x02' };

export type IndexedColumn = keyof typeof INDEXES;

/** The ids of the entries whose column has all these words, none of them short. */
export function entriesWithWords(column: IndexedColumn, audience: Audience, words: string[]): RawBuilder<unknown> {
  const index = sql.id(INDEXES[column]);
  const phrases = [...words, ENDINGS[audience]].map((word) => `"${word.replaceAll('"', '""')}"`).join(' ');
  return sql`select rowid as id from ${index} where ${index} match ${phrases}`;
}

/** An entry's id for each place where its column has a short word, which is the start of some three characters. */
export function placesOfShortWord(column: IndexedColumn, word: string): RawBuilder<unknown> {
  return sql`select doc as id from ${sql.id(`${INDEXES[column]}_places`)}
    where term >= ${word} and term <= ${`${word}\u{10ffff}\u{10ffff}`}`;
}

/** The texts are folded already, so the indexes need not ignore case. */
export async function createWordIndexes(db: Kysely<unknown>): Promise<void> {
  if (isPostgres(db)) return;
  const old = ['drop trigger search_entry_added', 'drop trigger search_entry_removed', 'drop table search_text'];
  const statements = Object.entries({ body: 'search_text', title: 'search_titles' }).flatMap(([column, index]) => {
    const text = (row: string): string =>
      `${row}.${column} || iif(${row}.audience = 'latest', char(1, 1, 1), char(2, 2, 2))`;
    return [
      `create virtual table ${index} using fts5 (text, content='', columnsize=0, tokenize='trigram case_sensitive 1')`,
      `create virtual table ${index}_places using fts5vocab (${index}, instance)`,
      `insert into ${index} (rowid, text) select id, ${text('search_entries')} from search_entries`,
      `create trigger ${index}_added after insert on search_entries begin
        insert into ${index} (rowid, text) values (new.id, ${text('new')}); end`,
      `create trigger ${index}_removed after delete on search_entries begin
        insert into ${index} (${index}, rowid, text) values ('delete', old.id, ${text('old')}); end`,
    ];
  });
  await changeSchema(db, [...old, ...statements]);
}
