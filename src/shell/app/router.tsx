import type { ReactNode } from 'react';
import { createBrowserRouter, type DataRouter, useRouteError } from 'react-router';
import { parsePagePath } from '../../protocol/paths.ts';
import { pageQuery } from '../client/queries.ts';
import { clientFor, type Shell } from '../shell-context.ts';
import type { Pages } from '../ui/page-link.tsx';
import { Frame } from './frame.tsx';
import { StartFailure } from './start-failure.tsx';

/** A link does not lead to a page as it was longer ago than this. */
const OLDEST_SHOWN_MS = 10 * 60_000;

/**
 * Resolves when the page can be drawn, and never fails. A known page is drawn at once and refreshed behind: always on
 * the way back, and otherwise if it is recent and no action has run since.
 */
async function prefetchPage(shell: Shell, path: string, isReturn = false): Promise<void> {
  const address = parsePagePath(path);
  if (!address) return;
  const query = pageQuery(clientFor(shell), address);
  const known = shell.queries.getQueryState(query.queryKey);
  const fetching = shell.queries.prefetchQuery(query);
  const isRecent = known && !known.isInvalidated && Date.now() - known.dataUpdatedAt < OLDEST_SHOWN_MS;
  if (!known?.data || !(isReturn || isRecent)) await fetching;
}

function RouteFailure(): ReactNode {
  return <StartFailure error={useRouteError()} />;
}

export function createRouter(shell: Shell): DataRouter {
  let returnedTo: string | undefined;
  // Before the router's own listener, since a loader is not told what kind of navigation it serves.
  addEventListener('popstate', () => (returnedTo = location.pathname));
  const route = {
    id: 'page',
    path: '*',
    Component: Frame,
    ErrorBoundary: RouteFailure,
    // The old page stays on screen until the new one is there.
    async loader({ request }: { request: Request }) {
      const { pathname } = new URL(request.url);
      const isReturn = pathname === returnedTo && pathname === location.pathname;
      returnedTo = undefined;
      await prefetchPage(shell, pathname, isReturn);
      return null;
    },
    shouldRevalidate: ({ currentUrl, nextUrl }: { currentUrl: URL; nextUrl: URL }) =>
      currentUrl.pathname !== nextUrl.pathname,
  };
  const basename = new URL(document.baseURI).pathname.replace(/(.)\/$/, '$1');
  // The first page does not wait: the frame is drawn while it loads.
  return createBrowserRouter([route], { basename, hydrationData: { loaderData: { page: null } } });
}

export function pagesOf(shell: Shell, router: DataRouter): Pages {
  const href = (path: string): string => (router.basename ?? '').replace(/\/$/, '') + path;
  return {
    href,
    prefetch: (path) => void prefetchPage(shell, path),
    // As in a browser, a link to the page itself adds no step to the history.
    open: (path, state) =>
      void router.navigate(path, { state, replace: href(path) === location.pathname + location.search }),
  };
}
