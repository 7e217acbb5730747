import * as v from 'valibot';
import { type Plugin, readSettings } from '../../core/index.ts';
import { storefrontRoutes } from './routes.ts';
import { claimMissing, slugBlocks } from './slugs.ts';

export { pageAt } from './links.ts';
export { childrenAt, menuAt } from './listings.ts';
export type * from './model.ts';
export { type Place, placeOf } from './places.ts';
export { productAt } from './products.ts';
export { slugify } from './slugs.ts';

const settingsSchema = v.object({
  storefront: v.optional(v.strictObject({ anonymous: v.optional(v.boolean(), false) }), {}),
});

/** The catalog as a shopper sees it, and the read-only API that serves it. */
export const storefrontPlugin: Plugin = {
  name: 'storefront',
  dependsOn: ['catalog', 'media'],
  settingNames: ['storefront'],
  blocks: slugBlocks,
  routes: storefrontRoutes(false),
  catchUp: claimMissing,
  withSettings: (settings) => ({
    ...storefrontPlugin,
    routes: storefrontRoutes(readSettings(settingsSchema, settings).storefront.anonymous),
  }),
};
