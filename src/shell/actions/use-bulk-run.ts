import i18next from 'i18next';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Command } from '../../protocol/types.ts';
import { hasFailed, viewIn } from '../../protocol/client/commands.ts';
import type { EngineClient } from '../../protocol/client/engine-client.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { failureText } from '../client/failure-text.ts';
import { applyEdits } from './edits.ts';
import type { Step } from './flow.ts';
import type { Launch, Target } from './launch.ts';
import { merge } from './merge.ts';
import { replay, waitForTask } from './requests.ts';

export interface RowResult {
  status: 'done' | 'failed' | 'unknown';
  text: string;
}

function resultOf(command: Command): RowResult {
  if (!hasFailed(command) && viewIn(command)) return { status: 'failed', text: i18next.t('bulk.needsMore') };
  return { status: hasFailed(command) ? 'failed' : 'done', text: command.Messages.map(({ Text }) => Text).join(' ') };
}

/** Each row gets a fresh form of its own, with what the user changed in the first row's set on it. */
async function applyToRow(client: EngineClient, launch: Launch, steps: Step[], { itemId }: Target): Promise<RowResult> {
  let isSent = false;
  try {
    const [last, fresh] = [steps.at(-1), (await replay(client, { ...launch.request, itemId }, steps)).at(-1)];
    if (!last || !fresh) throw new Failure('stepsChanged');
    isSent = true;
    return resultOf(
      await waitForTask(
        client,
        await client.submit(applyEdits(fresh.view, merge(last.view, last.edits, fresh.view).edits)),
      ),
    );
  } catch (error) {
    return {
      status: isSent && error instanceof Failure && error.leavesOutcomeUnknown ? 'unknown' : 'failed',
      text: failureText(error),
    };
  }
}

export interface BulkProgress {
  /** In the order of the rows. */
  results: RowResult[];
  isRunning: boolean;
  stop: () => void;
}

/** One row after the other, since rows of one entity would otherwise conflict with each other. */
export function useBulkRun(
  client: EngineClient,
  launch: Launch,
  steps: Step[],
  firstResult: Command | undefined,
): BulkProgress {
  const [results, setResults] = useState(firstResult ? [resultOf(firstResult)] : []);
  const [isRunning, setIsRunning] = useState(true);
  const isStopped = useRef(false);
  const stop = (): void => void (isStopped.current = true);

  const run = useEffectEvent(async () => {
    for (const target of launch.targets?.slice(results.length) ?? []) {
      if (isStopped.current) break;
      const result = await applyToRow(client, launch, steps, target);
      setResults((earlier) => [...earlier, result]);
    }
    setIsRunning(false);
  });
  useEffect(() => {
    void run();
    return stop;
  }, []);

  return { results, isRunning, stop };
}
