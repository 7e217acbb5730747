import { type ReactNode, useCallback, useState } from 'react';
import { useShell } from '../shell-context.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { IsOpenContext, StartContext } from './action-context.ts';
import { type Draft, findDraft } from './drafts.ts';
import type { Launch } from './launch.ts';

export const ActionDialog = onDemand(async () => (await import('./action-dialog.tsx')).ActionDialog);

/** Holds the one open action. It is above the page, so a page that reloads or fails cannot take a form with it. */
export function ActionHost({ children }: { children: ReactNode }): ReactNode {
  const shell = useShell();
  const [open, setOpen] = useState<{ launch: Launch; draft?: Draft }>();
  const close = useCallback(() => setOpen(undefined), []);
  const start = useCallback(
    (launch: Launch) => {
      const draft = findDraft(shell, launch);
      setOpen((current) => current ?? { launch: draft?.launch ?? launch, draft });
    },
    [shell],
  );
  return (
    <StartContext value={start}>
      <IsOpenContext value={open !== undefined}>{children}</IsOpenContext>
      {open && (
        <ErrorBoundary onError={close}>
          <ActionDialog {...open} onClose={close} />
        </ErrorBoundary>
      )}
    </StartContext>
  );
}
