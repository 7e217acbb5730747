import type { ReactNode } from 'react';
import { createBrowserRouter, type DataRouter, useRouteError } from 'react-router';
import { parsePagePath } from '../../protocol/paths.ts';
import { pageQuery } from '../client/queries.ts';
import { clientFor, type Shell } from '../shell-context.ts';
import { Frame } from './frame.tsx';
import { StartFailure } from './start-failure.tsx';

/** Resolves when the page can be drawn: at once if it is known and no action has run since. It never fails. */
export async function prefetchPage(shell: Shell, path: string): Promise<void> {
  const address = parsePagePath(path);
  if (!address) return;
  const query = pageQuery(clientFor(shell), address);
  const known = shell.queries.getQueryState(query.queryKey);
  const fetching = shell.queries.prefetchQuery(query);
  if (!known?.data || known.isInvalidated) await fetching;
}

function RouteFailure(): ReactNode {
  return <StartFailure error={useRouteError()} />;
}

export function createRouter(shell: Shell): DataRouter {
  const route = {
    id: 'page',
    path: '*',
    Component: Frame,
    ErrorBoundary: RouteFailure,
    // The old page stays on screen until the new one is there.
    loader: async ({ request }: { request: Request }) =>
      (await prefetchPage(shell, new URL(request.url).pathname)) ?? null,
    shouldRevalidate: ({ currentUrl, nextUrl }: { currentUrl: URL; nextUrl: URL }) =>
      currentUrl.pathname !== nextUrl.pathname,
  };
  const basename = new URL(document.baseURI).pathname.replace(/(.)\/$/, '$1');
  // The first page does not wait: the frame is drawn while it loads.
  return createBrowserRouter([route], { basename, hydrationData: { loaderData: { page: null } } });
}
