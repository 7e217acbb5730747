import { randomUUID } from 'node:crypto';
import type { Store } from '../store/store.ts';
import type { Context } from './context.ts';

const [SCOPE, KEY] = ['core', 'definitions'];

/** Call it in the transaction that changes what a plugin's `withDefinitions` reads. Every process then reads it again. */
export function markDefinitionsChanged(ctx: Context): Promise<void> {
  return ctx.store.receipts.put(SCOPE, [KEY], randomUUID());
}

export async function definitionsRevision(store: Store): Promise<string> {
  return (await store.receipts.find<string>(SCOPE, KEY)) ?? '';
}
