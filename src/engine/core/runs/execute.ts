import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RunProgress, RunStatus } from '../../store/run-store.ts';
import { type Context, createContext, inTransaction } from '../context.ts';
import { outageRefusal } from '../faults.ts';
import { Outage } from '../log.ts';
import { Refusal } from '../refusal.ts';
import { type BackgroundJob, type Run, type Running, runsOf } from './background-job.ts';
import { storeEnding, unexpectedFailure } from './ending.ts';

/** A run whose process has been silent for this long is taken to be interrupted. */
export const HOLD_TIME = 10_000;
const HEARTBEAT = 500;

export interface Watch {
  onProgress?: (progress: RunProgress) => void;
  /** Interrupts the run at its next step. */
  signal?: AbortSignal;
  /** Keeps trying to store how the run ended while the database fails, until `signal` is given. */
  outlastsOutage?: boolean;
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
  const log = outer.log.child({ run: run.id, job: job.name });
  const outage = new Outage(log, 'progress');
  const startedAt = performance.now();
  log.info({ user: run.userName }, 'run started');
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
      .then(
        () => outage.ended(),
        (error: unknown) => outage.failed(error),
      )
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
    await job.run({ ...createContext(outer, user, options), audience: 'latest', log }, running, input);
    if (running.outcome.failure?.length) status = 'failed';
  } catch (error) {
    status = error instanceof Stopped ? error.status : 'failed';
    if (error instanceof Refusal) running.outcome.failure = error.problems;
    else if (status === 'failed') {
      const unavailable = outageRefusal(error);
      log[unavailable ? 'warn' : 'error']({ err: error }, 'run failed');
      running.outcome.failure = unavailable?.problems ?? unexpectedFailure(run.id);
    }
  }
  clearInterval(heartbeat);
  await beat;
  const ending = { status, progress, outcome: running.outcome };
  status = await storeEnding({ ...outer, log }, run.id, ending, watch.outlastsOutage ? watch.signal : undefined);
  log.info({ status, ms: Math.round(performance.now() - startedAt) }, 'run ended');
}
