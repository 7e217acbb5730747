import { Cron } from 'croner';
import { databaseFailure } from '../../store/failures.ts';
import { type Context, inTransaction } from '../context.ts';
import { type Log, Outage } from '../log.ts';
import type { BackgroundJob } from './background-job.ts';
import { executeRun } from './execute.ts';
import { beginNextRun, startRun } from './queue.ts';

const POLL_INTERVAL = 250;
const HOUR = 60 * 60_000;
export const DAYS_RUNS_ARE_KEPT = 30;
const DAYS_UPLOADS_ARE_KEPT = 7;

/** Throws on a pattern that is not cron's. */
export function nextScheduledTime(schedule: string, after: Date): Date | undefined {
  return new Cron(schedule, { utcOffset: 0 }).nextRun(after) ?? undefined;
}

/** Every process gives a scheduled run the same id, so it is stored once. */
async function startScheduled(outer: Context, job: BackgroundJob, time: Date): Promise<void> {
  if ((await job.hasWork?.(outer)) === false) return;
  await inTransaction(outer, async (ctx) => {
    const isUnderWay = (await ctx.store.runs.open()).some((run) => run.job === job.name);
    if (!isUnderWay) await startRun(ctx, job, undefined, { id: `${job.name}-${time.getTime()}` });
  });
}

function removeOld({ store, now }: Context): Promise<void> {
  const daysAgo = (days: number): Date => new Date(now.getTime() - days * 24 * HOUR);
  return store.transaction(async ({ runs, files }) => {
    await runs.removeEndedBefore(daysAgo(DAYS_RUNS_ARE_KEPT));
    await files.removeUploadsBefore(daysAgo(DAYS_UPLOADS_ARE_KEPT));
  });
}

/** Does waiting and scheduled runs until the function that it returns is called. That interrupts those in hand. */
export function startRunner(jobs: BackgroundJob[], newContext: () => Promise<Context>, log: Log): () => Promise<void> {
  const outage = new Outage(log, 'runs');
  const stopping = new AbortController();
  const inHand = new Set<Promise<void>>();
  const dueAt = new Map(
    jobs.map((job) => [job, job.schedule ? nextScheduledTime(job.schedule, new Date()) : undefined]),
  );
  let tidyAt = Date.now() + HOUR / 60;
  let timer: NodeJS.Timeout | undefined;

  function track(work: Promise<void>): void {
    const tracked = work.catch((error: unknown) => outage.failed(error)).finally(() => inHand.delete(tracked));
    inHand.add(tracked);
  }

  async function poll(ctx: Context): Promise<void> {
    for (const [job, time] of dueAt) {
      if (!time || time > ctx.now) continue;
      dueAt.set(job, nextScheduledTime(job.schedule ?? '', ctx.now));
      await startScheduled(ctx, job, time).catch((error: unknown) => {
        // It is still due when the database is back.
        if (databaseFailure(error)) dueAt.set(job, time);
        throw error;
      });
    }
    if (stopping.signal.aborted) return;
    const run = await beginNextRun(ctx, jobs);
    const job = jobs.find(({ name }) => name === run?.job);
    if (run && job) track(executeRun(ctx, job, run, { signal: stopping.signal, outlastsOutage: true }));
    outage.ended();
    if (ctx.now.getTime() < tidyAt) return;
    tidyAt = ctx.now.getTime() + HOUR;
    await removeOld(ctx);
  }

  function schedule(): void {
    if (stopping.signal.aborted) return;
    timer = setTimeout(() => track(newContext().then(poll).finally(schedule)), POLL_INTERVAL).unref();
  }

  schedule();
  return async () => {
    stopping.abort();
    clearTimeout(timer);
    while (inHand.size > 0) await Promise.all(inHand);
  };
}
