import {
  addBlock,
  BUSINESS_USER,
  type Context,
  definePanel,
  type EntityView,
  findProperty,
  finishSearch,
  FIRST_PAGE,
  listActions,
  makePolicy,
  makeView,
  MAX_TERM_LENGTH,
  notice,
  type Page,
  pagingProperties,
  type Query,
  readAnswers,
  readRange,
  recordSubject,
  runPipeline,
  submittedText,
  text,
  textCell,
  toProperty,
} from '../../core/index.ts';
import { SCOPES } from '../catalog/index.ts';
import { SOURCE } from './addresses.ts';
import { hitsOf } from './answers.ts';
import { GLANCE, orUnavailable, readSource, Unavailable } from './calls.ts';
import { labelOf, visibleProviders } from './mounts.ts';
import { SOURCE_PANELS } from './pages.ts';
import type { Provider, SourceNode } from './provider.ts';
import { isFolder, sourcePageOf } from './record.ts';
import { linkCell, nodeRow, sourceRow, valueCells } from './rows.ts';

const SEARCH = 'SearchSource';
const Term = text({ required: true, maxLength: MAX_TERM_LENGTH });
/** Columns of the catalog's results, which a provider's fields of these names fill. */
const SHARED_COLUMNS = ['ProductId', 'Brand', 'ListPrice'];

export const searchPanel = definePanel({
  name: 'SourceSearch',
  pages: [SOURCE],
  rank: 100,
  content(ctx, subject) {
    const page = sourcePageOf(subject);
    if (!page.provider.search || !isFolder(page)) return undefined;
    const Placeholder = ctx.t('providers.SearchIn', { source: labelOf(ctx, page.provider) });
    const term = toProperty(ctx, 'Term', { ...Term, policies: [makePolicy('HelpPolicy', { Placeholder })] });
    return { UiHint: 'Search', Action: SEARCH, Properties: [term, ...pagingProperties(ctx, FIRST_PAGE)] };
  },
});

export const searchQuery: Query = {
  name: SEARCH,
  roles: [BUSINESS_USER],
  async run(ctx, view) {
    const subject = await recordSubject(ctx, view.EntityId);
    if (subject?.page !== SOURCE) return undefined;
    const { provider } = sourcePageOf(subject);
    if (!provider.search) return undefined;
    const term = readAnswers(ctx, { fields: { Term } }, view).values.Term as string;
    const range = readRange(submittedText(view, 'Skip'), submittedText(view, 'Top'));
    const { items, count } = await readSource(ctx, provider, (call) => hitsOf(provider, call, term, range));
    const { actions } = await runPipeline(ctx, listActions, { subject, panel: SOURCE_PANELS.hits, actions: [] });
    return makeView(SOURCE_PANELS.hits, {
      ...{ EntityId: view.EntityId, DisplayName: ctx.t('views.SearchResults'), UiHint: 'Table' },
      Properties: pagingProperties(ctx, range, count),
      ChildViews: await Promise.all(items.map((node) => nodeRow(ctx, provider, node))),
      Policies: [makePolicy('ActionsPolicy', { Actions: actions })],
    });
  },
};

function hitRow(ctx: Context, provider: Provider, node: SourceNode): EntityView {
  return sourceRow(provider, node.id, [
    linkCell(ctx, provider, node.id, node.title, 'DisplayName'),
    textCell(ctx, 'Kind', labelOf(ctx, provider)),
    ...valueCells(ctx, provider, node, SHARED_COLUMNS),
  ]);
}

/** The sources' hits follow the catalog's own, and are paged with them. Pickers and scripts get none. */
export const hitsBesideCatalog = addBlock(finishSearch, {
  name: 'Providers.Hits',
  when: (_, { scope, term, isFromSearchBox }) => isFromSearchBox && scope === SCOPES.everything && /[^\s*]/.test(term),
  async run(ctx, { term, view, range }) {
    // The catalog's own hits go on past this page.
    if (findProperty(view, 'CountAbove')) return;
    const providers = (await visibleProviders(ctx)).filter((provider) => provider.search !== undefined);
    const ask = (provider: Provider, skip: number, top: number): Promise<Page<SourceNode> | Unavailable> =>
      orUnavailable(readSource(ctx, provider, (call) => hitsOf(provider, call, term.trim(), { skip, top }), GLANCE));
    // All at once, so that several slow sources cost no more than one.
    const firstPages = await Promise.all(providers.map(async (it) => [it, await ask(it, 0, range.top)] as const));
    let count = Number(findProperty(view, 'Count')?.Value);
    for (const [provider, first] of firstPages) {
      const [skip, room] = [Math.max(0, range.skip - count), range.top - view.ChildViews.length];
      const isLaterPage = !(first instanceof Unavailable) && skip > 0 && skip < first.count;
      const page = isLaterPage ? await ask(provider, skip, range.top) : first;
      if (page instanceof Unavailable) {
        view.Policies.push(notice(ctx.t(page.phrase.key, page.phrase.values)));
        continue;
      }
      if (skip < page.count) view.ChildViews.push(...page.items.slice(0, room).map((it) => hitRow(ctx, provider, it)));
      count += page.count;
    }
    view.Properties = pagingProperties(ctx, range, count);
  },
});
