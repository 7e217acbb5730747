import { createHash } from 'node:crypto';
import { type Awaitable, type Context, refuse, type Subject } from '../../core/index.ts';
import { nodeOf } from './answers.ts';
import { readSource, writeSource } from './calls.ts';
import type { Provider, SourceCall, SourceNode } from './provider.ts';
import { gone, sourcePageOf, targetOf } from './record.ts';

/** Stands in for a save counter, which a source need not have: it changes with anything that a form shows. */
export function fingerprintOf({ fields }: Provider, { title, parentId, revision, values }: SourceNode): number {
  const texts = Object.entries(fields).map(([name, field]) => field.encode(values?.[name] ?? field.empty));
  const digest = createHash('sha256')
    .update(JSON.stringify([title, parentId, revision, texts]))
    .digest();
  return digest.readUInt32BE() >>> 1;
}

const lastWrites = new WeakMap<Provider, Promise<unknown>>();

/** One change at a time for each source, and only to a node that is still as the request found it. */
export async function changeTarget(
  ctx: Context,
  subject: Subject,
  change: (call: SourceCall, node: SourceNode) => Awaitable<void>,
): Promise<void> {
  const { provider } = sourcePageOf(subject);
  const seen = await targetOf(ctx, subject);
  const write = async (): Promise<void> => {
    const node = await readSource(ctx, provider, (call) => nodeOf(provider, call, seen.id));
    if (!node) throw gone(ctx, provider);
    if (fingerprintOf(provider, node) !== fingerprintOf(provider, seen))
      throw refuse('invalid', 'messages.OptimisticConcurrencyFailure');
    await writeSource(ctx, provider, (call) => change(call, node));
  };
  const turn = (lastWrites.get(provider) ?? Promise.resolve()).then(write, write);
  lastWrites.set(provider, turn);
  await turn;
}
