import type { Command, EntityView, Message } from '../../protocol/types.ts';
import { type Edits, openingEdits } from './edits.ts';
import { carryOver } from './merge.ts';

export interface Step {
  view: EntityView;
  edits: Edits;
}

/** Why the form is back in front of the user. */
export type Setback =
  | { kind: 'refused'; messages: Message[] }
  | { kind: 'failed'; error: unknown; isOutcomeUnknown: boolean }
  | { kind: 'conflict'; messages: Message[] }
  | { kind: 'merged' }
  | { kind: 'restored'; isOutcomeUnknown: boolean };

export interface Flow {
  /** `waiting` is for a long task; `comparing` shows `fresh` beside the user's edits. */
  phase: 'loading' | 'editing' | 'submitting' | 'waiting' | 'comparing' | 'finished';
  /** The steps answered so far, then the one on screen. */
  steps: Step[];
  /** Steps that were left by Back, so that what was typed in them is there again. */
  shelved: Step[];
  setback?: Setback;
  /** What the engine said along with the step on screen. */
  remarks: Message[];
  fresh?: Step[];
  result?: Command;
  /** Rises whenever another form takes the screen. */
  revision: number;
}

export type FlowEvent =
  | { type: 'loaded'; view: EntityView }
  | { type: 'submitted'; edits: Edits }
  | { type: 'advanced'; view: EntityView; remarks: Message[] }
  | { type: 'wentBack'; edits: Edits }
  | { type: 'setBack'; setback: Setback }
  | { type: 'waiting' }
  | { type: 'refetched'; fresh: Step[] }
  | { type: 'merged'; edits: Edits }
  | { type: 'restarted' }
  | { type: 'finished'; result: Command };

export const NEW_FLOW: Flow = { phase: 'loading', steps: [], shelved: [], remarks: [], revision: 0 };

const withLastEdits = (steps: Step[], edits: Edits): Step[] =>
  steps.map((step, index) => (index === steps.length - 1 ? { ...step, edits } : step));

function stepFor(view: EntityView, shelved: Step[]): Step {
  const twin = shelved.findLast((step) => JSON.stringify(step.view) === JSON.stringify(view));
  const relative = shelved.findLast((step) => step.view.Action === view.Action);
  const opening = openingEdits(view);
  return { view, edits: twin?.edits ?? (relative ? carryOver(relative.view, relative.edits, view, opening) : opening) };
}

function show(flow: Flow, steps: Step[], changes: Partial<Flow> = {}): Flow {
  return { phase: 'editing', steps, shelved: flow.shelved, remarks: [], revision: flow.revision + 1, ...changes };
}

export function reduceFlow(flow: Flow, event: FlowEvent): Flow {
  switch (event.type) {
    case 'loaded':
      return show(flow, [stepFor(event.view, [])]);
    case 'submitted':
      return flow.phase === 'editing'
        ? { ...flow, phase: 'submitting', steps: withLastEdits(flow.steps, event.edits), setback: undefined }
        : flow;
    case 'advanced':
      return show(flow, [...flow.steps, stepFor(event.view, flow.shelved)], { remarks: event.remarks });
    case 'wentBack':
      if (flow.phase !== 'editing' || flow.steps.length < 2) return flow;
      return show(flow, flow.steps.slice(0, -1), {
        shelved: [...flow.shelved, ...withLastEdits(flow.steps, event.edits).slice(-1)],
      });
    case 'setBack':
      return { ...flow, phase: 'editing', setback: event.setback };
    case 'waiting':
      return { ...flow, phase: 'waiting' };
    case 'refetched':
      return { ...flow, phase: 'comparing', fresh: event.fresh };
    case 'merged':
      return flow.fresh ? show(flow, withLastEdits(flow.fresh, event.edits), { setback: { kind: 'merged' } }) : flow;
    case 'restarted':
      return { ...NEW_FLOW, revision: flow.revision + 1 };
    case 'finished':
      return { ...flow, phase: 'finished', result: event.result };
  }
}
