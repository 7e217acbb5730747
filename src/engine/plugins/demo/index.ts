import { type Context, inTransaction, type Plugin } from '../../core/index.ts';
import { VERSIONED_TYPES } from '../catalog/index.ts';
import { CATALOG_ID } from './ids.ts';
import { seedBundles } from './steps/bundles.ts';
import { seedCategories } from './steps/categories.ts';
import { seedEdits } from './steps/edits.ts';
import { seedItems } from './steps/items.ts';

export { asApprover, asMerchandiser } from './cast.ts';
export type { Text } from './data/text.ts';
export { CATALOG_ID, CATALOG_NAME } from './ids.ts';
export { setText } from './texts.ts';
export { approve, submit } from './workflow.ts';

/** In order: each builds on those before it. */
const STEPS = [seedCategories, seedItems, seedBundles, seedEdits];

async function isUntouched({ store }: Context): Promise<boolean> {
  // History outlives its entity, so it still tells of a demo catalog that was deleted.
  if ((await store.history.recent(CATALOG_ID, 1)).length > 0) return false;
  // Items outlive their catalog, and their ids could clash with ours.
  for (const type of VERSIONED_TYPES) {
    if ((await store.entities.ofType(type, 'latest', { skip: 0, top: 1 })).count > 0) return false;
  }
  return true;
}

/** Fills a new database, once, with the outdoor shop "Trail & Field". */
export const demoPlugin: Plugin = {
  name: 'demo',
  dependsOn: ['media', 'catalog', 'workflow'],
  start: (outer) =>
    inTransaction(outer, async (ctx) => {
      if (!(await isUntouched(ctx))) return;
      for (const step of STEPS) await step(ctx);
    }),
};
