import { useQuery } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { findPolicy } from '../../protocol/policies.ts';
import type { EntityView } from '../../protocol/types.ts';
import { findProperty } from '../../protocol/views.ts';
import { countOf, type PageChoice, pageRequest, pageSizesOf } from '../../protocol/client/adapters/paging.ts';
import { engineQuery } from '../client/queries.ts';
import { useClient } from '../shell-context.ts';
import { classes } from '../ui/classes.ts';
import { FailureNotice } from '../ui/failure-notice.tsx';
import inputs from '../ui/input.module.css';
import { SavedSearches } from './saved-searches.tsx';
import { RowsPanel } from './table/rows-panel.tsx';
import { type Listing, usePageChoice } from './table/use-rows.ts';
import { useUrlState } from './use-url-state.ts';
import type { ViewProps } from './view.tsx';
import styles from './views.module.css';

const TYPING_PAUSE = 180;

/** What is typed goes to the URL once typing pauses, and the URL is what is searched for. */
function useTypedTerm(
  term: string,
  commit: (term: string) => void,
): { text: string; type: (text: string, isComposing: boolean) => void; flush: () => void } {
  const [typed, setTyped] = useState<{ text: string; isComposing: boolean }>();
  const [committed, setCommitted] = useState(term);
  const [seen, setSeen] = useState(term);
  if (term !== seen) {
    setSeen(term);
    // Back, or a saved search, changed it.
    if (term !== committed) setTyped(undefined);
  }
  const flush = (): void => {
    if (!typed || typed.text.trim() === term) return;
    setCommitted(typed.text.trim());
    commit(typed.text.trim());
  };
  const onPause = useEffectEvent(flush);
  useEffect(() => {
    const timer = typed && !typed.isComposing ? setTimeout(() => onPause(), TYPING_PAUSE) : undefined;
    return () => clearTimeout(timer);
  }, [typed]);
  return { text: typed?.text ?? term, type: (text, isComposing) => setTyped({ text, isComposing }), flush };
}

export function SearchView({ view, contexts }: ViewProps): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const [params, setParams] = useUrlState();
  const [term, sort] = [params.get('q') ?? '', params.get('sort') ?? ''];
  const [choice, choose] = usePageChoice(view);
  const firstPage = { [`${view.Name}.page`]: undefined };
  const { text, type, flush } = useTypedTerm(term, (q) => setParams({ q, ...firstPage }));

  const fetchPage = async (page: PageChoice, signal?: AbortSignal): Promise<EntityView> => {
    const request = pageRequest(view, view.Action || 'Search', page, { Term: term, ...(sort && { OrderBy: sort }) });
    return (await client.ask(request, signal)) ?? { ...view, Properties: [], ChildViews: [] };
  };
  const key = ['search', view.EntityId, findPolicy(view, 'SearchScopePolicy')?.Name, term, sort, choice];
  const { data, error, isPlaceholderData, refetch } = useQuery({
    ...engineQuery(client, key, (signal) => fetchPage(choice, signal)),
    enabled: term !== '',
  });

  const termProperty = findProperty(view, 'Term');
  const placeholder = (termProperty && findPolicy(termProperty, 'HelpPolicy')?.Placeholder) ?? view.DisplayName;
  const results = term !== '' && !error ? data : undefined;
  const listing: Listing | undefined = results && {
    rows: results.ChildViews,
    count: countOf(results),
    countAbove: countOf(results, 'CountAbove'),
    isEmpty: results.ChildViews.length === 0 && choice.page === 1,
    isStale: isPlaceholderData,
    paging: { ...choice, sizes: pageSizesOf(view), choose, fetchPage },
  };

  return (
    <div className={styles.search} data-view={view.Name}>
      <form
        role="search"
        aria-label={view.DisplayName}
        className={classes(inputs.box, styles.searchBox)}
        onSubmit={(event) => {
          event.preventDefault();
          flush();
        }}
      >
        <Search />
        <input
          type="search"
          aria-label={placeholder}
          placeholder={placeholder}
          data-search-term
          value={text}
          onChange={(event) => type(event.target.value, (event.nativeEvent as InputEvent).isComposing)}
          onCompositionEnd={(event) => type(event.currentTarget.value, false)}
        />
        <SavedSearches term={term} />
      </form>
      {error && term !== '' && <FailureNotice error={error} onRetry={refetch} />}
      <p role="status" className="visually-hidden">
        {listing?.countAbove
          ? t('search.foundMore', { total: listing.countAbove })
          : listing && t('search.found', { count: listing.count ?? listing.rows.length })}
      </p>
      {results && listing && (
        <div data-results-for={isPlaceholderData ? undefined : term}>
          <RowsPanel
            view={{ ...results, Name: 'SearchResults', DisplayName: t('search.results') }}
            contexts={contexts}
            listing={listing}
            emptyText={t('search.nothingFor', { term })}
            sorting={{ order: sort, choose: (order) => setParams({ sort: order, ...firstPage }) }}
          />
        </div>
      )}
    </div>
  );
}
