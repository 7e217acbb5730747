import {
  type Context,
  defineTable,
  type EntityView,
  makePolicy,
  makeView,
  type Page,
  pageOf,
  type Range,
  statusCell,
  textCell,
} from '../../core/index.ts';
import { CATALOG, CATEGORY, DASHBOARD } from '../catalog/index.ts';
import { recordIdOf, SOURCE, sourcePath } from './addresses.ts';
import { childrenOf } from './answers.ts';
import { GLANCE, orUnavailable, readSource, Unavailable } from './calls.ts';
import { labelOf, locate, providersByMount } from './mounts.ts';
import { type Provider, type SourceNode, TOP } from './provider.ts';
import { linkCell, sourceRow } from './rows.ts';

/** How many pages of a level are looked through for the folder to reveal. */
const MOST_PAGES = 20;

function glanceAt(ctx: Context, provider: Provider): Promise<Page<SourceNode> | Unavailable> {
  const request = { parentId: TOP, kind: 'folder', skip: 0, top: 1 } as const;
  return orUnavailable(readSource(ctx, provider, (call) => childrenOf(provider, call, request), GLANCE));
}

function treeNode(provider: Provider, folder: Omit<SourceNode, 'kind'>, Note?: string): EntityView {
  const { id, title, count, hasFolders = true } = folder;
  const policy = { Href: sourcePath(provider, id), Count: count, Note, HasChildren: hasFolders, IsFixed: true };
  const Policies = [makePolicy('TreeNodePolicy', policy)];
  return makeView(SOURCE, { ItemId: recordIdOf(provider, id), DisplayName: title, Policies });
}

/** A source's own node in the tree. */
export async function branchOf(ctx: Context, provider: Provider): Promise<EntityView> {
  const folders = await glanceAt(ctx, provider);
  const isDown = folders instanceof Unavailable;
  const top = { id: TOP, title: labelOf(ctx, provider), hasFolders: !isDown && folders.count > 0 };
  return treeNode(provider, top, ctx.t(isDown ? 'providers.notes.Unavailable' : 'providers.notes.Outside'));
}

/** One page of the folders below a node of a source: the one that holds `reveal`, if any does. */
export async function levelOf(
  ctx: Context,
  recordId: string,
  range: Range,
  reveal: string,
): Promise<Page<EntityView> & Range> {
  const { provider, id: parentId } = await locate(ctx, recordId);
  return readSource(ctx, provider, async (call) => {
    const pageAt = async (skip: number): Promise<Page<EntityView> & Range> => {
      const { items, count } = await childrenOf(provider, call, { parentId, kind: 'folder', skip, top: range.top });
      return { items: items.map((folder) => treeNode(provider, folder)), count, skip, top: range.top };
    };
    const first = await pageAt(range.skip);
    const end = reveal ? Math.min(first.count, MOST_PAGES * range.top) : 0;
    for (let skip = range.skip; skip < end; skip += range.top) {
      const page = skip === range.skip ? first : await pageAt(skip);
      if (page.items.some(({ ItemId }) => ItemId === reveal)) return page;
    }
    return first;
  });
}

/** The sources under a catalog or a category; on the dashboard, those at the root. */
export const mountTable = defineTable({
  name: 'Sources',
  pages: [DASHBOARD, CATALOG, CATEGORY],
  rank: 250,
  paginate: 'PaginateSources',
  async load(ctx, { loaded }, range) {
    const providers = (await providersByMount(ctx)).get(loaded?.Id ?? '');
    return providers && pageOf(providers, range);
  },
  async row(ctx, provider) {
    const answer = await glanceAt(ctx, provider);
    const problem = answer instanceof Unavailable ? answer.phrase : undefined;
    const Text = ctx.t(`providers.states.${problem ? 'Unavailable' : 'Available'}`);
    return sourceRow(provider, TOP, [
      linkCell(ctx, provider, TOP, labelOf(ctx, provider)),
      statusCell(ctx, { Text, Tone: problem ? 'warning' : 'positive' }),
      ...(problem ? [textCell(ctx, 'Reason', String(problem.values?.reason), { label: 'providers.Reason' })] : []),
    ]);
  },
});
