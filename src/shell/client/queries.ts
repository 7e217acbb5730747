import { keepPreviousData, QueryCache, QueryClient, queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { PageAddress } from '../../protocol/paths.ts';
import type { EntityView } from '../../protocol/types.ts';
import { byRank } from '../../protocol/views.ts';
import { type ToolEntry, toolEntries } from '../../protocol/client/adapters/tool-lists.ts';
import type { EngineClient } from '../../protocol/client/engine-client.ts';
import { Failure } from '../../protocol/client/errors.ts';

/** Browsers keep 50 steps of history. */
const MOST_UNUSED_PAGES = 50;
const MOST_UNUSED_OTHERS = 200;

/** Drops the answers that came longest ago and are not on screen, so that a long day's work takes no more memory. */
function trim(cache: QueryCache): void {
  const unused = cache
    .findAll({ fetchStatus: 'idle', predicate: (query) => query.getObserversCount() === 0 })
    .sort((left, right) => right.state.dataUpdatedAt - left.state.dataUpdatedAt);
  const pages = unused.filter(({ queryKey }) => queryKey[1] === 'page');
  const others = unused.filter(({ queryKey }) => queryKey[1] !== 'page');
  for (const query of [...pages.slice(MOST_UNUSED_PAGES), ...others.slice(MOST_UNUSED_OTHERS)]) cache.remove(query);
}

export function createQueryClient(): QueryClient {
  const queryCache: QueryCache = new QueryCache({ onSettled: () => trim(queryCache) });
  return new QueryClient({
    queryCache,
    defaultOptions: {
      queries: {
        // Long enough for a hover's prefetch to serve the click that follows it.
        staleTime: 5000,
        gcTime: 10 * 60_000,
        retry: false,
        // The engine may be on this machine, so "offline" proves nothing.
        networkMode: 'always',
        // Sharing would copy views without the JSON they remember.
        structuralSharing: false,
      },
    },
  });
}

export type Query<Data> = UseQueryOptions<Data, Error, Data, unknown[]>;

/** A read in the client's scope. What it showed stays on screen until the next answer is there. */
export function engineQuery<Data>(
  client: EngineClient,
  key: unknown[],
  read: (signal: AbortSignal) => Promise<Data>,
): Query<Data> {
  return queryOptions({
    queryKey: [client.scope, ...key],
    queryFn: ({ signal }) => read(signal),
    placeholderData: keepPreviousData,
  });
}

/** Start-up asks for these before anything is drawn. A failure then is shown, not asked about again. */
const ASKED_EARLY = { retryOnMount: false };

export function pageQuery(client: EngineClient, address: PageAddress): Query<EntityView> {
  const query = engineQuery(client, ['page', address], async (signal) => {
    const view = await client.view(address, signal);
    if (view.Properties.length + view.ChildViews.length === 0) throw new Failure('notFound');
    return view;
  });
  // However long the user stays away, Back finds it.
  return { ...query, ...ASKED_EARLY, gcTime: Infinity };
}

const RARELY = { staleTime: 5 * 60_000 };

export function navigationQuery(client: EngineClient): Query<EntityView[]> {
  const query = engineQuery(client, ['navigation'], async (signal) =>
    byRank((await client.toolsView('Navigation', signal)).ChildViews),
  );
  return { ...query, ...ASKED_EARLY };
}

export function toolListQuery(client: EngineClient, name: 'Environments' | 'Languages'): Query<ToolEntry[]> {
  return {
    ...engineQuery(client, [name], async (signal) => toolEntries(await client.toolsView(name, signal))),
    ...RARELY,
    ...ASKED_EARLY,
  };
}
