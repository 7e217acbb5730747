import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RunProgress, RunStatus } from '../../store/run-store.ts';
import { type Context, createContext, inTransaction } from '../context.ts';
import { Refusal } from '../refusal.ts';
import { type BackgroundJob, type Run, type Running, runsOf } from './background-job.ts';

/** A run whose process has been silent for this long is taken to be interrupted. */
export const HOLD_TIME = 10_000;
const HEARTBEAT = 500;

export interface Watch {
  onProgress?: (progress: RunProgress) => void;
  /** Interrupts the run at its next step. */
  signal?: AbortSignal;
}

class Stopped extends Error {
  constructor(readonly status: RunStatus) {
    super(`The run is ${status}`);
  }
}

function createRunning({ id, userName }: Run, { advance, hold }: Pick<Running, 'advance' | 'hold'>): Running {
  return {
    id,
    outcome: {},
    advance,
    hold,
    note: (ctx, notes) => ctx.store.runNotes.add(id, notes),
    report: (ctx, kind, problems) =>
      ctx.store.runNotes.add(
        id,
        problems.map((content) => ({ kind, position: content.line ?? 0, content })),
      ),
    async attach(ctx, file) {
      const fileId = randomUUID();
      await ctx.store.files.add({ ...file, id: fileId, owner: userName, runId: id }, new Date());
      return fileId;
    },
  };
}

/** Does a run that this process has begun, and stores how it ended. */
export async function executeRun(outer: Context, job: BackgroundJob, run: Run, watch: Watch = {}): Promise<void> {
  const runs = runsOf(outer);
  let progress = run.progress;
  let wanted: RunStatus = 'running';
  let beat: Promise<unknown> | undefined;
  // The time is taken once the write lock is had, since the wait for it can outlast a hold.
  const hold = (caller: Context): Promise<void> =>
    inTransaction(caller, async (ctx) => {
      wanted = await runsOf(ctx).hold(run.id, progress, new Date(Date.now() + HOLD_TIME));
    });
  // On a timer, not in `advance`: that may be called inside a transaction, which this write has to wait for.
  const heartbeat = setInterval(() => {
    beat ??= hold(outer)
      .catch((error: unknown) => console.error(`The run ${run.id} could not store its progress.`, error))
      .finally(() => (beat = undefined));
  }, HEARTBEAT);
  const advance: Running['advance'] = async (done, total, phase) => {
    progress = { done, total, phase };
    watch.onProgress?.(progress);
    await nextTurn();
    if (wanted !== 'running') throw new Stopped(wanted);
    if (watch.signal?.aborted) throw new Stopped('interrupted');
  };
  const running = createRunning(run, { advance, hold });

  let status: RunStatus = 'done';
  try {
    const { user, options, input } = run.request;
    // The default environment may be one that sees no drafts.
    await job.run({ ...createContext(outer, user, options), audience: 'latest' }, running, input);
    if (running.outcome.failure?.length) status = 'failed';
  } catch (error) {
    status = error instanceof Stopped ? error.status : 'failed';
    if (error instanceof Refusal) running.outcome.failure = error.problems;
    else if (status === 'failed') {
      console.error(`The run ${run.id} of ${job.name} failed.`, error);
      running.outcome.failure = [{ key: 'messages.RunFailed', values: { id: run.id } }];
    }
  }
  clearInterval(heartbeat);
  await beat;
  await runs.end(run.id, status, new Date(), { progress, outcome: running.outcome });
}
