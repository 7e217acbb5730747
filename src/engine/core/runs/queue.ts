import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { type Context, inTransaction } from '../context.ts';
import { type BackgroundJob, isOpen, type Run, runsOf } from './background-job.ts';
import { executeRun, HOLD_TIME, type Watch } from './execute.ts';

export interface RunOptions {
  title?: string;
  /** A run whose id is taken is not added again. */
  id?: string;
}

const queueOf = (job: BackgroundJob): string => job.queue ?? job.name;

/** Stores a run for `endcap serve` to do, with the caller's transaction. Gives its id. */
export async function startRun<Input>(
  ctx: Context,
  job: BackgroundJob<Input>,
  input: Input,
  { title = '', id = randomUUID() }: RunOptions = {},
): Promise<string> {
  const { user, environment, shop, language, locale, currency, formats } = ctx;
  const options = { environment: environment.name, shop: shop.name, language, locale, currency };
  const request = { input, title, user, options: { ...options, timeZone: formats.timeZone } };
  await runsOf(ctx).add({ id, job: job.name, queue: queueOf(job), userName: user.name, request }, new Date());
  return id;
}

/** A waiting run ends at once; a running one at its next step. */
export function cancelRun(outer: Context, id: string): Promise<void> {
  return inTransaction(outer, async (ctx) => {
    const run = await runsOf(ctx).find(id);
    if (!run || !isOpen(run)) return;
    await (run.status === 'waiting' ? ctx.store.runs.end(id, 'cancelled', new Date()) : ctx.store.runs.askToCancel(id));
  });
}

interface Queues {
  abandoned: Run[];
  busy: Set<string>;
  waiting: Run[];
}

async function readQueues(ctx: Context): Promise<Queues> {
  const open = await runsOf(ctx).open();
  const now = new Date().toISOString();
  const running = open.filter(({ status }) => status === 'running');
  return {
    abandoned: running.filter(({ heldUntil }) => heldUntil < now),
    busy: new Set(running.filter(({ heldUntil }) => heldUntil >= now).map(({ queue }) => queue)),
    waiting: open.filter(({ status }) => status === 'waiting'),
  };
}

/** Begins the run that `pick` chooses, under the write lock, so that no other process begins one beside it. */
function begin(
  outer: Context,
  pick: (ctx: Context, queues: Queues) => Promise<string | undefined>,
): Promise<Run | undefined> {
  return inTransaction(outer, async (ctx) => {
    const queues = await readQueues(ctx);
    for (const { id, job } of queues.abandoned) {
      await ctx.store.runs.end(id, 'interrupted', new Date());
      ctx.log.warn({ run: id, job }, 'run abandoned');
    }
    const id = await pick(ctx, queues);
    if (!id) return undefined;
    await ctx.store.runs.begin(id, new Date(), new Date(Date.now() + HOLD_TIME));
    return runsOf(ctx).find(id);
  });
}

/** Begins the oldest waiting run of one of these jobs whose queue is free. */
export async function beginNextRun(ctx: Context, jobs: BackgroundJob[]): Promise<Run | undefined> {
  const next = ({ waiting, busy }: Queues): string | undefined =>
    waiting.find(({ job, queue }) => !busy.has(queue) && jobs.some(({ name }) => name === job))?.id;
  const seen = await readQueues(ctx);
  if (!next(seen) && seen.abandoned.length === 0) return undefined;
  return begin(ctx, (_, queues) => Promise.resolve(next(queues)));
}

/** Does a run in this process once its queue is free, as a command does. `ctx` must not be in a transaction. */
export async function runHere<Input, Result>(
  ctx: Context,
  job: BackgroundJob<Input, Result>,
  input: Input,
  options: RunOptions & Watch = {},
): Promise<Run<Input, Result>> {
  for (; ; await pause(200, undefined, { signal: options.signal })) {
    const run = await begin(ctx, async (inner, { busy }) =>
      busy.has(queueOf(job)) ? undefined : startRun(inner, job, input, options),
    );
    if (!run) continue;
    await executeRun(ctx, job, run, options);
    return (await runsOf(ctx).find(run.id)) as Run<Input, Result>;
  }
}
