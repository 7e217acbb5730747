import { isRecord } from '../../protocol/json.ts';
import { asSent, readView } from '../../protocol/client/received.ts';
import type { EntityView } from '../../protocol/types.ts';
import { hasType } from '../fields/kinds.ts';
import { type Shell, userKey } from '../shell-context.ts';
import { readStored, storedKeys, writeStored } from '../ui/storage.ts';
import { childrenOf, type Edits, isPristine } from './edits.ts';
import type { Step } from './flow.ts';
import type { Launch } from './launch.ts';

/** An open dialog, as it is kept in the browser. */
export interface Draft {
  launch: Launch;
  steps: Step[];
  shelved: Step[];
  /** The page that it was opened on. */
  path: string;
  savedAt: string;
  /** It was submitted, and no answer was seen. */
  isOutcomeUnknown: boolean;
}

const FORMAT = 1;

const prefixOf = (shell: Shell): string => userKey(shell, 'draft');

/** The version is left out, so that a draft is found again after someone else has started a new one. */
function keyOf(shell: Shell, { name, request, scope, targets }: Launch): string {
  return (
    prefixOf(shell) +
    JSON.stringify([
      name,
      request.viewName,
      request.entityId,
      targets?.map(({ itemId }) => itemId) ?? request.itemId,
      scope.environment,
      scope.language,
    ])
  );
}

function withoutPasswords(view: EntityView, edits: Edits): Edits {
  const secret = view.Properties.map((property) => hasType(property, ['Password']));
  return {
    ...edits,
    values: edits.values.map((edit, index) => (secret[index] ? null : edit)),
    children: childrenOf(view, edits).map(([child, node]) => withoutPasswords(child, node)),
  };
}

const packSteps = (steps: Step[]): object[] =>
  steps.map(({ view, edits }) => ({ view: asSent(view), edits: withoutPasswords(view, edits) }));

function unpackSteps(stored: unknown): Step[] {
  const steps = Array.isArray(stored) ? stored.filter(isRecord) : [];
  return steps.flatMap(({ view, edits }) =>
    isRecord(view) && isRecord(edits) ? { view: readView(view), edits: edits as unknown as Edits } : [],
  );
}

function readDraft(key: string): Draft | undefined {
  const stored = readStored(key);
  if (!isRecord(stored) || stored.format !== FORMAT || !isRecord(stored.launch)) return undefined;
  const draft = {
    ...(stored as unknown as Draft),
    steps: unpackSteps(stored.steps),
    shelved: unpackSteps(stored.shelved),
  };
  return draft.steps.length > 0 ? draft : undefined;
}

/** False when the browser would not keep it. */
export function saveDraft(shell: Shell, draft: Draft): boolean {
  // Where only a password was typed there is nothing to resume.
  if ([...draft.steps, ...draft.shelved].every(({ view, edits }) => isPristine(view, withoutPasswords(view, edits))))
    return writeStored(keyOf(shell, draft.launch), undefined);
  return writeStored(keyOf(shell, draft.launch), {
    format: FORMAT,
    ...draft,
    steps: packSteps(draft.steps),
    shelved: packSteps(draft.shelved),
  });
}

export function findDraft(shell: Shell, launch: Launch): Draft | undefined {
  return readDraft(keyOf(shell, launch));
}

/** Newest first. */
export function listDrafts(shell: Shell): Draft[] {
  const drafts = storedKeys(prefixOf(shell)).flatMap((key) => readDraft(key) ?? []);
  return drafts.sort((left, right) => right.savedAt.localeCompare(left.savedAt));
}

export function removeDraft(shell: Shell, launch: Launch): void {
  writeStored(keyOf(shell, launch), undefined);
}

export function removeAllDrafts(shell: Shell): void {
  for (const key of storedKeys(prefixOf(shell))) writeStored(key, undefined);
}
