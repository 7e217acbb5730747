import * as v from 'valibot';
import type { Page, Phrase, Range } from '../../core/index.ts';
import { type Provider, type SourceCall, type SourceNode, TOP } from './provider.ts';

// Nothing that a provider answers is used before it has passed these checks.

const MAX_ID_LENGTH = 1024;
const DEEPEST = 50;

const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 31 - 1));
const nodeId = v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_ID_LENGTH));
const nodeSchema = v.object({
  kind: v.picklist(['folder', 'entry']),
  id: nodeId,
  title: v.string(),
  parentId: v.optional(v.string()),
  values: v.optional(v.record(v.string(), v.unknown())),
  productId: v.optional(v.string()),
  count: v.optional(count),
  hasFolders: v.optional(v.boolean()),
  revision: v.optional(v.string()),
});
const pageSchema = v.object({ items: v.array(v.unknown()), count });
const termValue = v.union([v.string(), v.number(), v.array(v.string())]);
const phrasesSchema = v.array(v.object({ key: v.string(), values: v.optional(v.record(v.string(), termValue)) }));

export const checkedId = (answer: unknown): string => v.parse(nodeId, answer);

function checkedNode({ fields }: Provider, answer: unknown): SourceNode {
  const node = v.parse(nodeSchema, answer);
  for (const [name, field] of Object.entries(fields)) {
    const encoded: unknown = field.encode(node.values?.[name] ?? field.empty);
    if (typeof encoded !== 'string') throw new Error(`The value ${name} of ${node.id} does not fit its field`);
  }
  return { ...node, title: node.title.trim() || node.id };
}

function checkedPage(provider: Provider, answer: unknown, kind: SourceNode['kind'], { top }: Range): Page<SourceNode> {
  const page = v.parse(pageSchema, answer);
  if (page.items.length > Math.min(top, page.count))
    throw new Error('A page is longer than asked for, or than its count');
  const items = page.items.map((item) => checkedNode(provider, item));
  if (items.some((node) => node.kind !== kind)) throw new Error(`A page holds something that is no ${kind}`);
  if (new Set(items.map(({ id }) => id)).size < items.length) throw new Error('A page holds an id twice');
  return { items, count: page.count };
}

export async function childrenOf(
  provider: Provider,
  call: SourceCall,
  request: Parameters<Provider['children']>[1],
): Promise<Page<SourceNode>> {
  return checkedPage(provider, await provider.children(call, { ...request }), request.kind, request);
}

export async function hitsOf(
  provider: Provider,
  call: SourceCall,
  term: string,
  range: Range,
): Promise<Page<SourceNode>> {
  return checkedPage(provider, await provider.search?.(call, { ...range, term }), 'entry', range);
}

export async function nodeOf(provider: Provider, call: SourceCall, id: string): Promise<SourceNode | undefined> {
  const answer = await provider.get(call, id);
  const node = answer === undefined ? undefined : checkedNode(provider, answer);
  if (node && node.id !== id) throw new Error(`The answer for ${id} is ${node.id}`);
  return node;
}

/** The folders above a node, from the top down. */
export async function foldersAbove(provider: Provider, call: SourceCall, node: SourceNode): Promise<SourceNode[]> {
  const folders: SourceNode[] = [];
  for (let id = node.parentId ?? TOP; id !== TOP; id = folders[0]?.parentId ?? TOP) {
    const folder = await nodeOf(provider, call, id);
    if (folder?.kind !== 'folder') throw new Error(`The parent ${id} is no folder`);
    if (folders.unshift(folder) > DEEPEST) throw new Error(`The folders above ${node.id} do not end`);
  }
  return folders;
}

export async function warningsOf(provider: Provider, call: SourceCall): Promise<Phrase[]> {
  return v.parse(phrasesSchema, (await provider.warnings?.(call)) ?? []);
}
