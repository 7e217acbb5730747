import { useQuery } from '@tanstack/react-query';
import { friendlyId, suggestionRequest, suggestionsFrom } from '../../protocol/client/adapters/suggestions.ts';
import type { ViewProperty } from '../../protocol/types.ts';
import { engineQuery } from '../client/queries.ts';
import { useClient } from '../shell-context.ts';
import { knownTarget } from './references.ts';

/** The name of what a reference leads to. One that the engine has not named, as in a draft, is searched for. */
export function useTargetName(property: ViewProperty, id: string): string {
  const client = useClient();
  const known = knownTarget(property, id);
  const request = id && !known ? suggestionRequest(property, id.split('|')[0] ?? '') : undefined;
  const { data, isLoading } = useQuery({
    ...engineQuery(
      client,
      ['suggestions', request],
      async (signal) => (request && (await client.search(request, signal))) ?? null,
    ),
    enabled: request !== undefined,
  });
  const found = suggestionsFrom(property, data ?? undefined).find(({ value }) => value === id);
  return known?.name ?? found?.label ?? (isLoading ? '…' : friendlyId(id));
}
