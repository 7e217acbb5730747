import {
  type Context,
  type Crumb,
  displayNameOf,
  pagePath,
  type Phrase,
  type RecordType,
  refuse,
  type Refusal,
  type Subject,
} from '../../core/index.ts';
import { DASHBOARD } from '../catalog/index.ts';
import { SOURCE, sourcePath } from './addresses.ts';
import { foldersAbove, nodeOf } from './answers.ts';
import { orUnavailable, readSource, Unavailable } from './calls.ts';
import { labelOf, locate, mountOf } from './mounts.ts';
import { type Provider, type SourceNode, TOP } from './provider.ts';

/** What a page of a source shows. */
export interface SourcePage {
  provider: Provider;
  id: string;
  /** Absent at the top, and where the source did not answer. */
  node?: SourceNode;
  /** The first read that failed. The page then asks for nothing more. */
  problem?: Phrase;
}

export const sourcePageOf = (subject: Subject): SourcePage => subject.record?.value as SourcePage;

export const isFolder = ({ id, node }: SourcePage): boolean => id === TOP || node?.kind === 'folder';

export const gone = (ctx: Context, provider: Provider): Refusal =>
  refuse('notFound', 'providers.Gone', { source: labelOf(ctx, provider) });

async function crumbsToMount(ctx: Context, provider: Provider): Promise<Crumb[]> {
  const start = { DisplayName: ctx.t(`views.${DASHBOARD}`), Href: pagePath({ viewName: DASHBOARD }) };
  const mount = await mountOf(ctx, provider);
  if (!mount) return [start];
  const above = (await ctx.registry.entityType(mount.Type).breadcrumbs?.(ctx, mount)) ?? [];
  return [start, ...above, { DisplayName: displayNameOf(ctx, mount), Href: pagePath({ entityId: mount.Id }) }];
}

export const sourceRecord: RecordType = {
  view: SOURCE,
  isOutside: true,
  async load(ctx, recordId) {
    const { provider, id } = await locate(ctx, `${SOURCE}-${recordId}`);
    const label = labelOf(ctx, provider);
    const Breadcrumbs = await crumbsToMount(ctx, provider);
    const heading = { Breadcrumbs, Navigation: DASHBOARD };
    const page: SourcePage = { provider, id };
    if (id === TOP) return { title: label, heading, value: page };

    Breadcrumbs.push({ DisplayName: label, Href: sourcePath(provider, TOP) });
    const found = await orUnavailable(
      readSource(ctx, provider, async (call) => {
        const node = await nodeOf(provider, call, id);
        return node && { node, above: await foldersAbove(provider, call, node) };
      }),
    );
    if (!found) throw gone(ctx, provider);
    if (found instanceof Unavailable) return { title: label, heading, value: { ...page, problem: found.phrase } };
    Breadcrumbs.push(...found.above.map((it) => ({ DisplayName: it.title, Href: sourcePath(provider, it.id) })));
    return { title: found.node.title, heading, value: { ...page, node: found.node } };
  },
};

/** The id of the node that an action is on: the row's, else the page's. */
export async function targetIdOf(ctx: Context, subject: Subject): Promise<string> {
  const page = sourcePageOf(subject);
  if (!subject.itemId) return page.id;
  const row = await locate(ctx, subject.itemId);
  if (row.provider !== page.provider) throw gone(ctx, page.provider);
  return row.id;
}

const rowNodes = new WeakMap<Subject, SourceNode | undefined>();

/** Read once in a request, so that its checks and its write see the same node. */
export async function targetOf(ctx: Context, subject: Subject): Promise<SourceNode> {
  const { provider, node: own } = sourcePageOf(subject);
  const id = await targetIdOf(ctx, subject);
  if (subject.itemId && id !== TOP && !rowNodes.has(subject))
    rowNodes.set(subject, await readSource(ctx, provider, (call) => nodeOf(provider, call, id)));
  const node = subject.itemId ? rowNodes.get(subject) : own;
  if (!node) throw gone(ctx, provider);
  return node;
}
