import { setTimeout as pause } from 'node:timers/promises';
import { databaseFailure } from '../../store/failures.ts';
import type { RunProgress, RunStatus } from '../../store/run-store.ts';
import type { Context } from '../context.ts';
import { Outage } from '../log.ts';
import type { Phrase } from '../terms.ts';
import { type RunOutcome, runsOf } from './background-job.ts';

const RETRY_INTERVAL = 250;

interface Ending {
  status: RunStatus;
  progress: RunProgress;
  outcome: RunOutcome;
}

export const unexpectedFailure = (id: string): Phrase[] => [{ key: 'messages.RunFailed', values: { id } }];

/**
 * Stores how a run ended, and gives the status stored. With `until`, it waits out a database that fails. The run is no
 * longer held meanwhile, so its queue comes free whether or not this succeeds.
 */
export async function storeEnding(ctx: Context, id: string, ending: Ending, until?: AbortSignal): Promise<RunStatus> {
  const { status, progress } = ending;
  const outage = new Outage(ctx.log, 'ending');
  const endedAt = new Date();
  for (; ; await pause(RETRY_INTERVAL)) {
    try {
      await runsOf(ctx).end(id, status, endedAt, ending);
      return status;
    } catch (error) {
      outage.failed(error);
      if (!databaseFailure(error)) break;
      if (!until || until.aborted) throw error;
    }
  }
  // The outcome itself cannot be stored, such as a result that is not JSON.
  await runsOf(ctx).end(id, 'failed', endedAt, { progress, outcome: { failure: unexpectedFailure(id) } });
  return 'failed';
}
