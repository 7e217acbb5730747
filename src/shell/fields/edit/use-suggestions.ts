import { useQuery } from '@tanstack/react-query';
import type { ViewProperty } from '../../../protocol/types.ts';
import { type Suggestion, suggestionRequest, suggestionsFrom } from '../../../protocol/client/adapters/suggestions.ts';
import { engineQuery } from '../../client/queries.ts';
import { useClient } from '../../shell-context.ts';
import { useSettled } from '../../ui/hooks.ts';
import { selectionsOf } from '../kinds.ts';

export interface Suggestions {
  items: Suggestion[];
  isSearching: boolean;
  error: Error | null;
}

/** From the property's search scope, or else from its own list of choices. */
export function useSuggestions(property: ViewProperty, typed: string): Suggestions {
  const client = useClient();
  const term = useSettled(typed.trim(), client.connection.config.AutoCompleteTimeout_ms);
  const request = suggestionRequest(property, term);
  const { data, error, isFetching } = useQuery({
    ...engineQuery(
      client,
      ['suggestions', request],
      async (signal) => (request && (await client.search(request, signal))) ?? null,
    ),
    enabled: request !== undefined && term !== '',
  });
  if (request) {
    const items = typed.trim() ? suggestionsFrom(property, data ?? undefined) : [];
    return { items, error, isSearching: isFetching || term !== typed.trim() };
  }
  const choices = (selectionsOf(property) ?? []).filter(({ Name, DisplayName }) =>
    `${DisplayName} ${Name}`.toLowerCase().includes(typed.toLowerCase()),
  );
  return {
    items: choices.map(({ Name, DisplayName }) => ({ value: Name, label: DisplayName, detail: '' })),
    error: null,
    isSearching: false,
  };
}
