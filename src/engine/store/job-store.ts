import type { Database } from './schema.ts';

export interface Job {
  /** Adding a job with the same key replaces the earlier one. */
  key: string;
  kind: string;
  /** ISO 8601 in UTC. */
  dueAt: string;
  payload: Record<string, string>;
}

export interface StoredJob extends Job {
  failures: number;
}

export class JobStore {
  constructor(private readonly db: Database) {}

  async put({ key, kind, dueAt, payload }: Job): Promise<void> {
    const content = { kind, due_at: dueAt, payload: JSON.stringify(payload), failures: 0 };
    await this.db
      .insertInto('jobs')
      .values({ key, ...content })
      .onConflict((conflict) => conflict.column('key').doUpdateSet(content))
      .execute();
  }

  async remove(key: string): Promise<void> {
    await this.db.deleteFrom('jobs').where('key', '=', key).execute();
  }

  /** The job of one of these kinds that has been due the longest. */
  async nextDue(kinds: readonly string[], now: Date): Promise<StoredJob | undefined> {
    const row = await this.db
      .selectFrom('jobs')
      .select(['key', 'kind', 'due_at as dueAt', 'payload', 'failures'])
      .where('due_at', '<=', now.toISOString())
      .where('kind', 'in', kinds)
      .orderBy('due_at')
      .limit(1)
      .executeTakeFirst();
    return row && { ...row, payload: JSON.parse(row.payload) as Job['payload'] };
  }

  /** Leaves a job alone that was replaced or done meanwhile. */
  async postpone({ key, dueAt, failures }: StoredJob, until: Date): Promise<void> {
    await this.db
      .updateTable('jobs')
      .set({ due_at: until.toISOString(), failures: failures + 1 })
      .where((eb) => eb.and({ key, due_at: dueAt }))
      .execute();
  }
}
