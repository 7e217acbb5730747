import { useQueries } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { entityIdOfRow } from '../../../protocol/client/adapters/links.ts';
import { pageRequest } from '../../../protocol/client/adapters/paging.ts';
import { friendlyId, hitLabel } from '../../../protocol/client/adapters/suggestions.ts';
import { dashboardName } from '../../../protocol/client/adapters/tool-lists.ts';
import { pagePath } from '../../../protocol/paths.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { sameName } from '../../../protocol/views.ts';
import { engineQuery, pageQuery } from '../../client/queries.ts';
import { useClient } from '../../shell-context.ts';
import { useSettled } from '../../ui/hooks.ts';
import type { MenuEntry } from '../../ui/menu-button.tsx';

const HITS_A_SCOPE = 5;

/** Each dashboard with a search box is a scope: its first hits, and a way to all of them. */
export function useSearchEntries(tools: EntityView[], typed: string): { hits: MenuEntry[]; scopes: MenuEntry[] } {
  const { t } = useTranslation();
  const client = useClient();
  const navigate = useNavigate();
  const term = useSettled(typed, client.connection.config.AutoCompleteTimeout_ms);

  const dashboards = useQueries({
    queries: tools.map((tool) => ({
      ...pageQuery(client, { viewName: dashboardName(tool), entityId: '', itemId: '' }),
      staleTime: 10 * 60_000,
    })),
  });
  const scopes = tools.flatMap((tool, index) => {
    const box = dashboards[index]?.data?.ChildViews.find((view) => sameName(view.UiHint, 'Search'));
    return box ? { tool, box, path: pagePath({ viewName: dashboardName(tool) }) } : [];
  });
  const results = useQueries({
    queries: scopes.map(({ box, path }) => ({
      ...engineQuery(client, ['palette', path, term], async (signal) => {
        const request = pageRequest(
          box,
          box.Action || 'Search',
          { page: 1, size: HITS_A_SCOPE },
          { Term: term.replace(/\**$/, '*') },
        );
        return (await client.ask(request, signal))?.ChildViews ?? [];
      }),
      enabled: term.length > 1,
    })),
  });

  // Hits for an earlier term would be opened by an Enter that was meant for this one.
  const found = results.flatMap(({ data, isPlaceholderData }) => (term === typed && !isPlaceholderData && data) || []);
  const byId = new Map(found.map((hit) => [entityIdOfRow(hit), hit]));
  return {
    hits: [...byId].flatMap(([entityId, hit]) =>
      entityId
        ? {
            id: entityId,
            label: hitLabel(hit),
            description: friendlyId(entityId),
            run: () => void navigate(pagePath({ entityId })),
          }
        : [],
    ),
    scopes: (typed ? scopes : []).map(({ tool, path }) => ({
      id: path,
      label: t('palette.searchIn', { tool: tool.DisplayName, term: typed }),
      run: () => void navigate(`${path}?${new URLSearchParams({ q: typed }).toString()}`),
    })),
  };
}
