import { useEffect, useReducer, useRef } from 'react';
import type { Command, EntityView } from '../../protocol/types.ts';
import { hasFailed, isConflict, viewIn } from '../../protocol/client/commands.ts';
import type { EngineClient } from '../../protocol/client/engine-client.ts';
import { Failure } from '../../protocol/client/errors.ts';
import type { Draft } from './drafts.ts';
import { applyEdits, type Edits } from './edits.ts';
import { type Flow, NEW_FLOW, reduceFlow, type Setback, type Step } from './flow.ts';
import { type EarlyForm, fetchForm } from './form-ahead.ts';
import type { Launch } from './launch.ts';
import { merge } from './merge.ts';
import { isRunning, replay, waitForTask } from './requests.ts';

export interface FlowControls {
  flow: Flow;
  submit: (edits: Edits) => void;
  back: (edits: Edits) => void;
  /** After a conflict: fetches the form anew and compares it with these edits. */
  compare: (edits: Edits) => void;
  acceptMerge: (edits: Edits) => void;
  restart: () => void;
}

function startingFlow(draft: Draft | undefined, view: EntityView | undefined): Flow {
  if (!draft) return view ? reduceFlow(NEW_FLOW, { type: 'loaded', view }) : NEW_FLOW;
  const { steps, shelved, isOutcomeUnknown } = draft;
  return { ...NEW_FLOW, phase: 'editing', steps, shelved, setback: { kind: 'restored', isOutcomeUnknown } };
}

const failed = (error: unknown, isOutcomeUnknown = false): Setback => ({ kind: 'failed', error, isOutcomeUnknown });

/** Connects the pure flow to the engine. Each submit is sent once, and only because the user asked. */
export function useFlow(client: EngineClient, launch: Launch, draft?: Draft, early?: EarlyForm): FlowControls {
  const [flow, dispatch] = useReducer(reduceFlow, undefined, () => startingFlow(draft, early?.view));
  // State changes a render too late to stop the second click of a double click.
  const isBusy = useRef(false);
  const isLoading = flow.phase === 'loading';
  // Starting again asks again.
  const asked = flow.revision === 0 ? early?.answer : undefined;

  useEffect(() => {
    if (!isLoading) return;
    const abort = new AbortController();
    (asked ?? fetchForm(client, launch.request, abort.signal)).then(
      (view) => abort.signal.aborted || dispatch({ type: 'loaded', view }),
      (error: unknown) => abort.signal.aborted || dispatch({ type: 'setBack', setback: failed(error) }),
    );
    return () => abort.abort();
  }, [client, launch, isLoading, asked]);

  async function refetch(steps: Step[], step: Step): Promise<void> {
    const fresh = await replay(client, launch.request, steps)
      .catch((error: unknown) => {
        // A version that has been replaced meanwhile has no form any more; the latest has.
        if (!(error instanceof Failure && error.kind === 'refused')) throw error;
        return replay(client, { ...launch.request, entityVersion: undefined }, steps);
      })
      .catch((error: unknown) => dispatch({ type: 'setBack', setback: failed(error) }));
    const latest = fresh?.at(-1);
    if (!fresh || !latest) return;
    dispatch({ type: 'refetched', fresh });
    const { edits, differences } = merge(step.view, step.edits, latest.view);
    if (differences.length === 0) dispatch({ type: 'merged', edits });
  }

  async function refused(messages: Command['Messages'], step: Step): Promise<void> {
    // Earlier steps would have to be sent again, which only the user may ask for.
    if (isConflict(messages) && flow.steps.length === 1) return refetch([step], step);
    dispatch({ type: 'setBack', setback: { kind: isConflict(messages) ? 'conflict' : 'refused', messages } });
  }

  async function send(step: Step): Promise<void> {
    let command: Command | undefined;
    try {
      command = await client.submit(applyEdits(step.view, step.edits));
      if (isRunning(command)) dispatch({ type: 'waiting' });
      command = await waitForTask(client, command);
    } catch (error) {
      const messages = error instanceof Failure && error.kind === 'refused' ? error.details.messages : undefined;
      if (messages?.length && !command) return refused(messages, step);
      const isUnknown = command !== undefined || !(error instanceof Failure) || error.leavesOutcomeUnknown;
      return dispatch({ type: 'setBack', setback: failed(error, isUnknown) });
    }
    if (hasFailed(command)) return refused(command.Messages, step);
    const next: EntityView | undefined = viewIn(command, step.view.Name);
    dispatch(
      next ? { type: 'advanced', view: next, remarks: command.Messages } : { type: 'finished', result: command },
    );
  }

  const exclusively = (work: (step: Step) => Promise<void>) => (edits: Edits) => {
    const step = flow.steps.at(-1);
    if (!step || isBusy.current || flow.phase !== 'editing') return;
    isBusy.current = true;
    dispatch({ type: 'submitted', edits });
    void work({ view: step.view, edits }).finally(() => (isBusy.current = false));
  };

  return {
    flow,
    submit: exclusively(send),
    compare: exclusively((step) => refetch(flow.steps, step)),
    back: (edits) => dispatch({ type: 'wentBack', edits }),
    acceptMerge: (edits) => dispatch({ type: 'merged', edits }),
    restart: () => dispatch({ type: 'restarted' }),
  };
}
