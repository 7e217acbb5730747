import { useQuery } from '@tanstack/react-query';
import { use } from 'react';
import type { EntityView } from '../../../protocol/types.ts';
import {
  canPage,
  countOf,
  firstPageSize,
  mayBeCutOff,
  type PageChoice,
  pageRequest,
  pageSizesOf,
  pagingActionOf,
} from '../../../protocol/client/adapters/paging.ts';
import { findProperty } from '../../../protocol/views.ts';
import { engineQuery } from '../../client/queries.ts';
import { useClient } from '../../shell-context.ts';
import { PageContext } from '../page-context.ts';
import { useUrlState } from '../use-url-state.ts';
import type { Sorting } from './table-head.tsx';

export interface Paging extends PageChoice {
  sizes: number[];
  choose: (choice: PageChoice) => void;
  fetchPage: (choice: PageChoice, signal?: AbortSignal) => Promise<EntityView>;
}

/** The rows on screen, and how to get to the others. */
export interface Listing {
  rows: EntityView[];
  /** Of all pages, where it is known. */
  count?: number;
  /** Otherwise, a number that it is known to exceed. */
  countAbove?: number;
  isEmpty: boolean;
  /** These are the last rows that arrived, and others are on their way. */
  isStale?: boolean;
  paging?: Paging;
  /** Set where the paging action takes an `OrderBy`. */
  sorting?: Sorting;
  /** There are more rows, but the engine gives no way to ask for them. */
  mayBeIncomplete?: boolean;
  error?: Error | null;
}

export function usePageChoice(view: EntityView): [PageChoice, (choice: PageChoice) => void] {
  const [params, setParams] = useUrlState();
  const usual = { page: 1, size: firstPageSize(view) };
  const read = (name: keyof PageChoice): number => {
    const text = params.get(`${view.Name}.${name}`) ?? '';
    return /^[1-9]\d{0,5}$/.test(text) ? Number(text) : usual[name];
  };
  const write = (choice: PageChoice): void =>
    setParams(
      Object.fromEntries(
        (['page', 'size'] as const).map((name) => [
          `${view.Name}.${name}`,
          choice[name] === usual[name] ? undefined : String(choice[name]),
        ]),
      ),
    );
  return [{ page: read('page'), size: read('size') }, write];
}

/** The first page comes with the view; the others are asked for by its paging action. */
export function useRows(view: EntityView): Listing {
  const client = useClient();
  const { isStock = false } = use(PageContext);
  const [choice, choose] = usePageChoice(view);
  const action = pagingActionOf(view);
  const isPaged = canPage(view);
  const [params, setParams] = useUrlState();
  const canSort = isPaged && findProperty(view, 'OrderBy') !== undefined;
  const order = (canSort && params.get(`${view.Name}.sort`)) || '';
  const sort = (chosen: string): void => setParams({ [`${view.Name}.sort`]: chosen, [`${view.Name}.page`]: undefined });
  const isFirst = !isPaged || (!order && choice.page === 1 && choice.size === firstPageSize(view));

  const fetchPage = async (page: PageChoice, signal?: AbortSignal): Promise<EntityView> =>
    (await client.ask(pageRequest(view, action ?? '', page, order ? { OrderBy: order } : {}), signal)) ?? {
      ...view,
      ChildViews: [],
    };
  // A table may carry its filters among its properties.
  const carried = view.Properties.filter(({ Name }) => !['Count', 'CountAbove'].includes(Name)).map(
    ({ Value }) => Value,
  );
  const key = ['rows', view.EntityId, view.EntityVersion, view.ItemId, view.Name, choice, order, carried];
  const { data, error, isPlaceholderData } = useQuery({
    ...engineQuery(client, key, (signal) => fetchPage(choice, signal)),
    enabled: !isFirst,
  });

  const shown = isFirst ? view : (data ?? view);
  const rows = error && !isFirst ? [] : shown.ChildViews;
  const count = countOf(shown) ?? countOf(view);
  const isEmpty = view.ChildViews.length === 0 && (isFirst || choice.page === 1);
  if (!isPaged) return { rows, count: count ?? rows.length, isEmpty, mayBeIncomplete: mayBeCutOff(view, isStock) };
  const paging = { ...choice, sizes: pageSizesOf(view), choose, fetchPage };
  return {
    rows,
    count,
    countAbove: countOf(shown, 'CountAbove'),
    isEmpty,
    paging,
    sorting: canSort ? { order, choose: sort } : undefined,
    isStale: !isFirst && !error && (isPlaceholderData || !data),
    error: isFirst ? null : error,
  };
}
