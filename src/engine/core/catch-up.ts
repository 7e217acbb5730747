import type { Context } from './context.ts';
import { saveEntity } from './entities/save-pipeline.ts';

const [SCOPE, KEY] = ['core', 'writePath'];

/** All that this write path stores is complete, so plugins look through the store only after another has been at it. */
export async function catchUpPlugins(ctx: Context): Promise<void> {
  const { registry, store } = ctx;
  const parts = [...registry.all('entityTypes'), ...registry.blocksOf(saveEntity)];
  const writePath = parts.map(({ name }) => name).join();
  if (writePath === (await store.receipts.find<string>(SCOPE, KEY))) return;
  for (const plugin of registry.plugins) await plugin.catchUp?.(ctx);
  await store.receipts.put(SCOPE, [KEY], writePath);
}
