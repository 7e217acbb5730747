import type { Command } from '../../protocol/types.ts';
import { hasFailed, viewIn } from '../../protocol/client/commands.ts';
import type { EngineClient, VersionedRequest } from '../../protocol/client/engine-client.ts';
import { Failure } from '../../protocol/client/errors.ts';
import { refusal } from '../../protocol/client/http.ts';
import { applyEdits, openingEdits } from './edits.ts';
import type { Step } from './flow.ts';
import { fetchForm } from './form-ahead.ts';
import { merge } from './merge.ts';

const POLL_INTERVAL = 700;

export const isRunning = (command: Command): boolean =>
  Boolean(command.TaskId) && !command.IsCompleted && !hasFailed(command);

export async function waitForTask(client: EngineClient, started: Command, signal?: AbortSignal): Promise<Command> {
  let command = started;
  while (isRunning(command)) {
    await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));
    command = { ...(await client.taskStatus(started.TaskId ?? 0, signal)), TaskId: started.TaskId };
  }
  return command;
}

/** Gets a fresh form for the last of `steps`, by giving the earlier steps' answers again. That form is not submitted. */
export async function replay(client: EngineClient, request: VersionedRequest, steps: Step[]): Promise<Step[]> {
  const fresh: Step[] = [];
  let view = await fetchForm(client, request);
  for (const step of steps.slice(0, -1)) {
    const { edits } = merge(step.view, step.edits, view);
    fresh.push({ view, edits });
    const command = await client.submit(applyEdits(view, edits));
    const next = viewIn(command, view.Name);
    if (hasFailed(command)) throw refusal(command.Messages);
    if (!next) throw new Failure('stepsChanged');
    view = next;
  }
  return [...fresh, { view, edits: openingEdits(view) }];
}
