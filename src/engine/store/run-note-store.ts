import { insertRows } from './bulk.ts';
import { countOf } from './count.ts';
import type { Page, Range } from './documents.ts';
import type { Database } from './schema.ts';

/** One thing that a run found or did. There can be many thousands, so they are rows. */
export interface RunNote<Content = object> {
  kind: string;
  /** Orders the notes of a kind, such as by a file's line. */
  position: number;
  content: Content;
}

export class RunNoteStore {
  constructor(private readonly db: Database) {}

  async add(runId: string, notes: RunNote[]): Promise<void> {
    const rows = notes.map(({ kind, position, content }) => ({
      run_id: runId,
      kind,
      position,
      note: JSON.stringify(content),
    }));
    await insertRows(this.db, 'run_notes', rows);
  }

  async remove(runId: string, kind: string, position: number): Promise<void> {
    await this.db
      .deleteFrom('run_notes')
      .where((eb) => eb.and({ run_id: runId, kind, position }))
      .execute();
  }

  /** The caller knows what its own kind of note holds. */
  async page<Content>(runId: string, kind: string, { skip, top }: Range): Promise<Page<Content>> {
    const query = this.db.selectFrom('run_notes').where((eb) => eb.and({ run_id: runId, kind }));
    const rows = await query.select('note').orderBy('position').orderBy('id').limit(top).offset(skip).execute();
    return { items: rows.map(({ note }) => JSON.parse(note) as Content), count: await countOf(query) };
  }
}
