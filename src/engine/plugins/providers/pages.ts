import {
  addBlock,
  type Context,
  definePanel,
  defineTable,
  findPolicy,
  FIRST_PAGE,
  getView,
  languageLabel,
  listActions,
  makePolicy,
  makeView,
  matchingLanguages,
  notice,
  PAGE_HEADING,
  type PagedTable,
  type Policy,
  runPipeline,
} from '../../core/index.ts';
import { SOURCE } from './addresses.ts';
import { childrenOf, warningsOf } from './answers.ts';
import { languageOf, orUnavailable, readSource, Unavailable } from './calls.ts';
import { mountOf } from './mounts.ts';
import { type Provider, type SourceNode, TOP } from './provider.ts';
import { isFolder, type SourcePage, sourcePageOf } from './record.ts';
import { inCatalogCells, nodeRow, valueCells } from './rows.ts';

export const SOURCE_PANELS = { folders: 'SourceFolders', entries: 'SourceEntries', hits: 'SourceHits' } as const;
const RETRY_AFTER = 5000;

function childTable(name: string, kind: SourceNode['kind'], rank: number): PagedTable {
  return defineTable({
    ...{ name, rank, pages: [SOURCE], paginate: `Paginate${name}` },
    async load(ctx, subject, range) {
      const page = sourcePageOf(subject);
      const { provider, id: parentId, problem } = page;
      if (!problem && !isFolder(page)) return undefined;
      const children = problem
        ? new Unavailable(problem)
        : await orUnavailable(
            readSource(ctx, provider, (call) => childrenOf(provider, call, { ...range, parentId, kind })),
          );
      const isTurning = range !== FIRST_PAGE;
      if (!(children instanceof Unavailable))
        return kind === 'entry' || children.count > 0 || isTurning ? children : undefined;
      if (isTurning) throw children;
      page.problem = children.phrase;
      return undefined;
    },
    row: (ctx, node, subject) => nodeRow(ctx, sourcePageOf(subject).provider, node),
  });
}

export const childTables = [
  childTable(SOURCE_PANELS.folders, 'folder', 200),
  childTable(SOURCE_PANELS.entries, 'entry', 300),
];

export const detailsPanel = definePanel({
  name: 'SourceDetails',
  pages: [SOURCE],
  rank: 100,
  async content(ctx, subject) {
    const { provider, node } = sourcePageOf(subject);
    if (node?.kind !== 'entry') return undefined;
    const values = valueCells(ctx, provider, node, Object.keys(provider.fields));
    return { Properties: [...(await inCatalogCells(ctx, node)), ...values] };
  },
});

/** Says so where the source lacks the language that the user chose. */
export function languageNotices(ctx: Context, provider: Provider): Policy[] {
  const language = languageOf(ctx, provider);
  if (!language || matchingLanguages(ctx.language, [language]).length > 0) return [];
  return [notice(ctx.t('providers.OtherLanguage', { language: languageLabel(ctx, language) }))];
}

async function pageNotices(ctx: Context, { provider, id }: SourcePage): Promise<Policy[] | Unavailable> {
  return orUnavailable(
    readSource(ctx, provider, async (call) => [
      ...languageNotices(ctx, provider),
      ...(id === TOP ? await warningsOf(provider, call) : []).map((it) => notice(ctx.t(it.key, it.values), 'Warning')),
    ]),
  );
}

/** It follows the panels, any of which may have found the source unavailable. */
export const sourceState = addBlock(getView, {
  name: 'Providers.State',
  when: (_, { subject, only }) => subject.page === SOURCE && only === undefined,
  async run(ctx, { subject, view }) {
    const page = sourcePageOf(subject);
    if (page.id === TOP && page.provider.mount && !(await mountOf(ctx, page.provider)))
      view.Policies.push(notice(ctx.t('providers.MountMissing')));
    const notices = page.problem ? new Unavailable(page.problem) : await pageNotices(ctx, page);
    if (!(notices instanceof Unavailable)) return void view.Policies.push(...notices);
    page.problem = notices.phrase;
    // The heading's actions were listed before the failure was known.
    const offered = findPolicy(view, 'ActionsPolicy');
    if (offered)
      offered.Actions = (await runPipeline(ctx, listActions, { subject, panel: PAGE_HEADING, actions: [] })).actions;
    const { key, values } = page.problem;
    view.Policies.push(notice(ctx.t(key, values), 'Warning'));
    view.Policies.push(makePolicy('RefreshPolicy', { AfterMilliseconds: RETRY_AFTER }));
    const Policies = [makePolicy('PanelPolicy', { EmptyText: ctx.t('providers.Retrying') })];
    const DisplayName = ctx.t('providers.states.Unavailable');
    view.ChildViews = [makeView('SourceUnavailable', { DisplayName, UiHint: 'Table', Policies })];
  },
});
