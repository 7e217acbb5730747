import type { Context } from '../../../core/index.ts';

const MAX_ENTRIES = 2000;

interface Shelf {
  revision: string;
  entries: Map<string, unknown>;
}

// A transaction is a store of its own, so what it reads and then rolls back is never served.
const shelves = new WeakMap<Context['store'], Shelf>();

/** Gives what `read` gave for this key before, which callers must not change. */
export type Recall = <Value>(key: string, read: () => Promise<Value>) => Promise<Value>;

/** What was read since the database last changed. It is asked first, so a write during a read only costs a reread. */
export async function memoryOf({ store }: Context): Promise<Recall> {
  const revision = await store.revision();
  const known = shelves.get(store);
  const isUsable = known?.revision === revision && known.entries.size < MAX_ENTRIES;
  const { entries } = isUsable ? known : { entries: new Map<string, unknown>() };
  shelves.set(store, { revision, entries });
  return async <Value>(key: string, read: () => Promise<Value>) => {
    if (!entries.has(key)) entries.set(key, await read());
    return entries.get(key) as Value;
  };
}
