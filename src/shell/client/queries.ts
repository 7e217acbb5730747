import { keepPreviousData, QueryClient, queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { PageAddress } from '../../protocol/paths.ts';
import type { EntityView } from '../../protocol/types.ts';
import { byRank } from '../../protocol/views.ts';
import { type ToolEntry, toolEntries } from '../../protocol/client/adapters/tool-lists.ts';
import type { EngineClient } from '../../protocol/client/engine-client.ts';
import { Failure } from '../../protocol/client/errors.ts';

export function createQueryClient(): QueryClient {
  return new QueryClient({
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

export function pageQuery(client: EngineClient, address: PageAddress): Query<EntityView> {
  return engineQuery(client, ['page', address], async (signal) => {
    const view = await client.view(address, signal);
    if (view.Properties.length + view.ChildViews.length === 0) throw new Failure('notFound');
    return view;
  });
}

const RARELY = { staleTime: 5 * 60_000 };

export function navigationQuery(client: EngineClient): Query<EntityView[]> {
  return engineQuery(client, ['navigation'], async (signal) =>
    byRank((await client.toolsView('Navigation', signal)).ChildViews),
  );
}

export function toolListQuery(client: EngineClient, name: 'Environments' | 'Languages'): Query<ToolEntry[]> {
  return {
    ...engineQuery(client, [name], async (signal) => toolEntries(await client.toolsView(name, signal))),
    ...RARELY,
  };
}
