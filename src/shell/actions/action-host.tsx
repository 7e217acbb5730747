import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { useShell } from '../shell-context.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { ExpectContext, isActionOpen, StartContext } from './action-context.ts';
import { type Draft, findDraft } from './drafts.ts';
import { type EarlyForm, FormAhead } from './form-ahead.ts';
import type { Launch } from './launch.ts';

export const ActionDialog = onDemand(async () => (await import('./action-dialog.tsx')).ActionDialog);
export const Rehearsal = onDemand(async () => (await import('./action-dialog.tsx')).Rehearsal);

/** Holds the one open action. It is above the page, so a page that reloads or fails cannot take a form with it. */
export function ActionHost({ children }: { children: ReactNode }): ReactNode {
  const shell = useShell();
  const [open, setOpen] = useState<{ launch: Launch; draft?: Draft; early?: EarlyForm }>();
  const [ahead] = useState(() => new FormAhead(shell.connection));
  // Whatever puts pages out of date does the same to a form.
  useEffect(
    () =>
      shell.queries.getQueryCache().subscribe((event) => {
        if (event.type === 'updated' && (event.action as { type: string }).type === 'invalidate') ahead.forget();
      }),
    [shell, ahead],
  );
  useEffect(() => isActionOpen.set(open !== undefined), [open]);
  const close = useCallback(() => setOpen(undefined), []);
  const expect = useCallback(
    (launch: Launch) => {
      ActionDialog.preload();
      if (launch.request.viewName) ahead.fetch(launch);
    },
    [ahead],
  );
  const start = useCallback(
    (launch: Launch) => {
      const draft = findDraft(shell, launch);
      // The form is on its way while the dialog's code loads.
      const opening = draft ? { launch: draft.launch, draft } : { launch, early: ahead.take(launch) };
      setOpen((current) => current ?? opening);
    },
    [shell, ahead],
  );
  return (
    <StartContext value={start}>
      <ExpectContext value={expect}>{children}</ExpectContext>
      {open && (
        <ErrorBoundary onError={close}>
          <ActionDialog {...open} onClose={close} />
        </ErrorBoundary>
      )}
    </StartContext>
  );
}
