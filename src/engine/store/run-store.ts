import type { Selectable } from 'kysely';
import { countOf } from './count.ts';
import type { Page, Range } from './documents.ts';
import type { Database, Tables } from './schema.ts';

/** `interrupted`: the process that ran it stopped. */
export type RunStatus = 'waiting' | 'running' | 'done' | 'failed' | 'cancelled' | 'interrupted';

export interface RunProgress {
  done: number;
  total: number;
  /** The term that says what it is doing. */
  phase?: string;
}

/** One run of a background job. The core decides what its request and its outcome hold. */
export interface StoredRun<Request, Outcome> {
  id: string;
  job: string;
  queue: string;
  status: RunStatus;
  userName: string;
  createdAt: string;
  startedAt?: string;
  endedAt?: string;
  isCancelAsked: boolean;
  request: Request;
  progress: RunProgress;
  outcome: Outcome;
}

export type NewRun<Request> = Pick<StoredRun<Request, never>, 'id' | 'job' | 'queue' | 'userName' | 'request'>;

export class RunStore<Request = object, Outcome = object> {
  constructor(private readonly db: Database) {}

  /** False if a run has this id already. */
  async add({ id, job, queue, userName, request }: NewRun<Request>, now: Date): Promise<boolean> {
    const added = await this.db
      .insertInto('runs')
      .values({
        ...{ id, job, queue, status: 'waiting', user_name: userName, created_at: now.toISOString(), cancel_asked: 0 },
        ...{ request: JSON.stringify(request), progress: JSON.stringify({ done: 0, total: 0 }), outcome: '{}' },
      })
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst();
    return added !== undefined;
  }

  async find(id: string): Promise<StoredRun<Request, Outcome> | undefined> {
    const row = await this.db.selectFrom('runs').selectAll().where('id', '=', id).executeTakeFirst();
    return row && this.parse(row);
  }

  /** Newest first. */
  async list(jobs: readonly string[], { skip, top }: Range): Promise<Page<StoredRun<Request, Outcome>>> {
    if (jobs.length === 0) return { items: [], count: 0 };
    const query = this.db.selectFrom('runs').where('job', 'in', jobs);
    const rows = await query.selectAll().orderBy('created_at', 'desc').orderBy('id').limit(top).offset(skip).execute();
    return { items: rows.map((row) => this.parse(row)), count: await countOf(query) };
  }

  /** Those that wait or run, oldest first. */
  async open(): Promise<(StoredRun<Request, Outcome> & { heldUntil: string })[]> {
    const query = this.db.selectFrom('runs').selectAll().where('status', 'in', ['waiting', 'running']);
    const rows = await query.orderBy('created_at').orderBy('id').execute();
    return rows.map((row) => ({ ...this.parse(row), heldUntil: row.held_until ?? '' }));
  }

  async begin(id: string, now: Date, heldUntil: Date): Promise<void> {
    const times = { started_at: now.toISOString(), held_until: heldUntil.toISOString() };
    await this.db
      .updateTable('runs')
      .set({ status: 'running', ...times })
      .where('id', '=', id)
      .execute();
  }

  /** Says that its process is alive, and asks whether to go on. */
  async hold(id: string, progress: RunProgress, until: Date): Promise<'running' | 'cancelled' | 'interrupted'> {
    const row = await this.db
      .updateTable('runs')
      .set({ progress: JSON.stringify(progress), held_until: until.toISOString() })
      .where((eb) => eb.and({ id, status: 'running' }))
      .returning('cancel_asked')
      .executeTakeFirst();
    if (!row) return 'interrupted';
    return row.cancel_asked ? 'cancelled' : 'running';
  }

  async askToCancel(id: string): Promise<void> {
    await this.db.updateTable('runs').set({ cancel_asked: 1 }).where('id', '=', id).execute();
  }

  async end(
    id: string,
    status: RunStatus,
    now: Date,
    last?: { progress: RunProgress; outcome: Outcome },
  ): Promise<void> {
    const content = last && { progress: JSON.stringify(last.progress), outcome: JSON.stringify(last.outcome) };
    await this.db
      .updateTable('runs')
      .set({ status, ended_at: now.toISOString(), ...content })
      .where('id', '=', id)
      .execute();
  }

  /** With their notes and files. */
  async removeEndedBefore(time: Date): Promise<void> {
    const old = this.db.selectFrom('runs').select('id').where('ended_at', '<', time.toISOString());
    await this.db.deleteFrom('run_notes').where('run_id', 'in', old).execute();
    await this.db.deleteFrom('files').where('run_id', 'in', old).execute();
    await this.db.deleteFrom('runs').where('ended_at', '<', time.toISOString()).execute();
  }

  private parse(row: Selectable<Tables['runs']>): StoredRun<Request, Outcome> {
    return {
      ...{ id: row.id, job: row.job, queue: row.queue, status: row.status as RunStatus, userName: row.user_name },
      ...{ createdAt: row.created_at, startedAt: row.started_at ?? undefined, endedAt: row.ended_at ?? undefined },
      isCancelAsked: row.cancel_asked === 1,
      request: JSON.parse(row.request) as Request,
      progress: JSON.parse(row.progress) as RunProgress,
      outcome: JSON.parse(row.outcome) as Outcome,
    };
  }
}
