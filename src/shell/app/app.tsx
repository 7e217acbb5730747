import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import { RouterProvider } from 'react-router/dom';
import { DisplaysContext } from '../fields/display/display.tsx';
import { displays } from '../fields/display/displays.ts';
import { useText } from '../locale/use-text.ts';
import { withEntries } from '../registry.ts';
import {
  ClientContext,
  clientFor,
  FormatsContext,
  type Shell,
  ShellContext,
  useChosenFormats,
  usePreferences,
  useShell,
} from '../shell-context.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { useObservable } from '../ui/observable.ts';
import { PagesContext } from '../ui/page-link.tsx';
import { viewRenderers } from '../views/view-renderers.ts';
import { ViewRenderersContext } from '../views/view.tsx';
import styles from './frame.module.css';
import { createRouter, pagesOf } from './router.tsx';
import { StartFailure } from './start-failure.tsx';
import { SignIn } from './preloading.tsx';

function SignedIn(): ReactNode {
  const shell = useShell();
  const [router] = useState(() => createRouter(shell));
  const [{ environment, language, locale, timeZone }] = usePreferences();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- clientFor reads these from the shell
  const client = useMemo(() => clientFor(shell), [shell, environment, language, locale, timeZone]);
  const pages = useMemo(() => pagesOf(shell, router), [shell, router]);
  return (
    <ClientContext value={client}>
      <FormatsContext value={useChosenFormats()}>
        <PagesContext value={pages}>
          <RouterProvider router={router} />
        </PagesContext>
      </FormatsContext>
    </ClientContext>
  );
}

export function App({ shell }: { shell: Shell }): ReactNode {
  const { status } = useObservable(shell.auth.state);
  const t = useText();
  const custom = useObservable(shell.custom);
  const views = useMemo(() => withEntries(viewRenderers, custom?.views), [custom]);
  const allDisplays = useMemo(() => withEntries(displays, custom?.displays), [custom]);
  return (
    <ShellContext value={shell}>
      <QueryClientProvider client={shell.queries}>
        <ViewRenderersContext value={views}>
          <DisplaysContext value={allDisplays}>
            <ErrorBoundary fallback={(error) => <StartFailure error={error} />}>
              {status !== 'signedOut' &&
                (custom ? (
                  <SignedIn />
                ) : (
                  <p role="status" className={styles.waiting}>
                    {t('common.loading')}
                  </p>
                ))}
              {status !== 'signedIn' && <SignIn isExpired={status === 'expired'} />}
            </ErrorBoundary>
          </DisplaysContext>
        </ViewRenderersContext>
      </QueryClientProvider>
    </ShellContext>
  );
}
