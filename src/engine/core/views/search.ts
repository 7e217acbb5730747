import { isOfType, makePolicy } from '../../../protocol/policies.ts';
import type { EntityView, SearchRequest } from '../../../protocol/types.ts';
import { sameName } from '../../../protocol/views.ts';
import type { Entity, Range } from '../../store/documents.ts';
import type { SearchQuery } from '../../store/search-store.ts';
import { BUSINESS_USER, requireRole } from '../access.ts';
import type { Query } from '../actions/action.ts';
import type { Context } from '../context.ts';
import { toProperties } from '../fields/field.ts';
import { plain, text } from '../fields/text-fields.ts';
import { type BlockChange, definePipeline, runPipeline } from '../pipeline.ts';
import { refuse, refuseValue } from '../refusal.ts';
import { makeView } from './builders.ts';
import { FIRST_PAGE, pagingProperties, readRange, submittedText } from './paging.ts';
import { definePanel, type PanelOptions } from './panel.ts';

const SEARCH = 'Search';
export const MAX_TERM_LENGTH = 256;
const SORT_KEYS: Record<string, 'name' | 'id'> = {
  displayname: 'name',
  name: 'name',
  friendlyid: 'id',
  productid: 'id',
};

function readOrder(orderBy: string): SearchQuery['order'] {
  if (orderBy.trim() === '') return undefined;
  const [, field = '', direction = 'asc'] = /^(\w+)(?: (asc|desc))?$/.exec(orderBy.trim().toLowerCase()) ?? [];
  const by = Object.hasOwn(SORT_KEYS, field) ? SORT_KEYS[field] : undefined;
  if (!by) throw refuseValue('OrderBy', 'messages.UnknownOrder', { name: orderBy.slice(0, 80) });
  return { by, direction: direction === 'desc' ? 'desc' : 'asc' };
}

interface FoundPage {
  scope: string;
  term: string;
  range: Range;
  hits: Entity[];
  view: EntityView;
  /** False for pickers and scripts, which take every row for an entity. */
  isFromSearchBox: boolean;
}

/** Finishes a page of hits before it is sent. Plugins add their links here. */
export const finishSearch = definePipeline<FoundPage>('FinishSearch');

interface SearchManner {
  isFromSearchBox?: boolean;
  /** Not by default, since scripts page by the count. */
  mayStopCounting?: boolean;
}

export async function search(
  ctx: Context,
  request: SearchRequest,
  { isFromSearchBox = false, mayStopCounting = isFromSearchBox }: SearchManner = {},
): Promise<EntityView> {
  const scope = ctx.registry.all('searchScopes').find(({ name }) => sameName(name, request.scope));
  if (!scope) throw refuse('invalid', 'messages.UnknownScope', { name: request.scope });
  for (const type of scope.entityTypes) requireRole(ctx, scope.roles ?? ctx.registry.entityType(type).roles);
  if (request.filter.trim() !== '') throw refuseValue('Filter', 'messages.FilterNotSupported');
  if (request.term.length > MAX_TERM_LENGTH) {
    throw refuseValue('Term', 'values.TooLong', { label: ctx.t('properties.Term'), max: MAX_TERM_LENGTH });
  }

  const range = readRange(request.skip, request.top);
  const query = {
    term: request.term,
    types: scope.entityTypes,
    audience: ctx.audience,
    order: readOrder(request.orderBy),
    mayStopCounting,
  };
  const { items, count, hasMore } = await ctx.store.search.find({ ...query, ...range });
  const view = makeView('SearchResults', {
    DisplayName: ctx.t('views.SearchResults'),
    UiHint: 'Table',
    Properties: pagingProperties(ctx, range, count, hasMore),
    ChildViews: await Promise.all(items.map((entity) => scope.row(ctx, entity))),
  });
  const found = { scope: scope.name, term: request.term, range, hits: items, view, isFromSearchBox };
  return (await runPipeline(ctx, finishSearch, found)).view;
}

export const searchQuery: Query = {
  name: SEARCH,
  roles: [BUSINESS_USER],
  run(ctx, view) {
    const value = (name: string): string => submittedText(view, name);
    const scope = view.Policies.find((policy) => isOfType(policy, 'SearchScopePolicy'))?.Name ?? '';
    const [term, filter, orderBy] = [value('Term'), value('Filter'), value('OrderBy')];
    return search(
      ctx,
      { scope, term, filter, orderBy, skip: value('Skip'), top: value('Top') },
      { isFromSearchBox: true },
    );
  },
};

/** A search box over one scope. The term `scopes.<scope>` says what it finds. */
export function defineSearchPanel(scope: string, options: Omit<PanelOptions, 'name'>): BlockChange {
  return definePanel({
    ...options,
    name: SEARCH,
    content(ctx) {
      const policies = [makePolicy('HelpPolicy', { Placeholder: ctx.t(`scopes.${scope}`) })];
      const fields = {
        Term: text({ required: true, maxLength: MAX_TERM_LENGTH, policies }),
        Filter: plain({ hidden: true }),
        OrderBy: plain({ hidden: true }),
      };
      return {
        UiHint: SEARCH,
        Action: SEARCH,
        Properties: [...toProperties(ctx, fields), ...pagingProperties(ctx, FIRST_PAGE)],
        Policies: [makePolicy('SearchScopePolicy', { Name: scope })],
      };
    },
  });
}
