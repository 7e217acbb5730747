import { useCallback, useEffect, useRef } from 'react';
import { useLocation } from 'react-router';
import { selectionsOf } from '../fields/kinds.ts';
import { useShell } from '../shell-context.ts';
import { removeDraft, saveDraft } from './drafts.ts';
import { type Edits, isEditable, isPristine } from './edits.ts';
import type { Flow, Step } from './flow.ts';
import type { Launch } from './launch.ts';

export interface DraftKeeper {
  /** Call it on every keystroke. */
  keep: (edits: Edits) => void;
  hasEdits: () => boolean;
  discard: () => void;
}

function isOutcomeUnknown({ phase, setback }: Flow): boolean {
  return (
    phase === 'submitting' ||
    phase === 'waiting' ||
    (setback !== undefined && 'isOutcomeUnknown' in setback && setback.isOutcomeUnknown)
  );
}

/** A step that only chose what the next one is about. Having passed it is no work to warn of. */
const isOnlyChoices = ({ view }: Step): boolean =>
  view.ChildViews.length === 0 && view.Properties.filter(isEditable).every((property) => selectionsOf(property));

/** Writes the dialog to the browser's storage at once on each change, since a crash gives no warning. */
export function useDraft(launch: Launch, flow: Flow): DraftKeeper {
  const shell = useShell();
  const { pathname, search } = useLocation();
  const typed = useRef<{ revision: number; edits: Edits }>(undefined);
  const status = useRef({ hasEdits: false, isKept: true });

  const write = useCallback(() => {
    const edits = typed.current?.revision === flow.revision ? typed.current.edits : undefined;
    const steps = flow.steps.map((step) => (edits && step === flow.steps.at(-1) ? { ...step, edits } : step));
    const worthKeeping = [...steps.filter((step) => step === steps.at(-1) || !isOnlyChoices(step)), ...flow.shelved];
    const hasEdits = flow.phase !== 'finished' && worthKeeping.some((step) => !isPristine(step.view, step.edits));
    const draft = {
      launch,
      steps,
      shelved: flow.shelved,
      path: pathname + search,
      savedAt: new Date().toISOString(),
      isOutcomeUnknown: isOutcomeUnknown(flow),
    };
    if (!hasEdits) removeDraft(shell, launch);
    status.current = { hasEdits, isKept: !hasEdits || saveDraft(shell, draft) };
  }, [shell, launch, flow, pathname, search]);

  useEffect(write, [write]);

  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => void (status.current.isKept || event.preventDefault());
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, []);

  return {
    keep(edits) {
      typed.current = { revision: flow.revision, edits };
      write();
    },
    hasEdits: () => status.current.hasEdits,
    discard: () => removeDraft(shell, launch),
  };
}
