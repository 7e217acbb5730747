import { setImmediate as nextTurn } from 'node:timers/promises';
import type { StoredJob } from '../store/job-store.ts';
import { type Context, inTransaction } from './context.ts';
import { type Log, Outage } from './log.ts';

/** Work that is stored with `ctx.store.jobs.put` and done when it is due. */
export interface JobKind {
  name: string;
  /** Runs in the transaction that removes the job, so what it stores is stored exactly once. */
  run(ctx: Context, payload: Record<string, string>): Promise<void>;
}

const POLL_INTERVAL = 1000;
const LONGEST_PAUSE = 60 * 60_000;

/** False when nothing is due. A job that fails is rolled back, and tried again after a pause that doubles. */
export async function runNextJob(ctx: Context): Promise<boolean> {
  const kinds = ctx.registry.all('jobs');
  const names = kinds.map(({ name }) => name);
  if (!(await ctx.store.jobs.nextDue(names, ctx.now))) return false;
  const taken: { job?: StoredJob } = {};
  try {
    // The default environment may be one that sees no drafts.
    await inTransaction({ ...ctx, audience: 'latest' }, async (inner) => {
      // It is looked for again under the write lock: another process may have been faster.
      const job = (taken.job = await inner.store.jobs.nextDue(names, ctx.now));
      if (!job) return;
      await inner.store.jobs.remove(job.key);
      await kinds.find(({ name }) => name === job.kind)?.run(inner, job.payload);
    });
    if (taken.job) ctx.log.info({ job: taken.job.kind, key: taken.job.key }, 'job done');
  } catch (error) {
    if (!taken.job) throw error;
    ctx.log.error({ err: error, job: taken.job.kind, key: taken.job.key }, 'job failed');
    const pause = Math.min(5000 * 2 ** taken.job.failures, LONGEST_PAUSE);
    await ctx.store.jobs.postpone(taken.job, new Date(ctx.now.getTime() + pause));
  }
  return true;
}

/** Runs due jobs until the function that it returns is called. That waits for the job in hand. */
export function startJobs(newContext: () => Promise<Context>, log: Log): () => Promise<void> {
  const outage = new Outage(log, 'jobs');
  let isStopped = false;
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void>;
  const schedule = (): void => {
    if (!isStopped) timer = setTimeout(() => void (running = work()), POLL_INTERVAL).unref();
  };
  async function work(): Promise<void> {
    try {
      while (!isStopped && (await runNextJob(await newContext()))) await nextTurn();
      outage.ended();
    } catch (error) {
      outage.failed(error);
    }
    schedule();
  }
  running = work();
  return () => {
    isStopped = true;
    clearTimeout(timer);
    return running;
  };
}
