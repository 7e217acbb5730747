import { addBlock, displayNameOf, type Plugin, refuse, removeEntity } from '../../core/index.ts';
import { CATALOG } from '../catalog/index.ts';

// Nothing about a shop is stored, so the lock goes when the settings no longer name the catalog.
const keepNamedCatalogs = addBlock(
  removeEntity,
  {
    name: 'Shops.KeepCatalog',
    when: (_, { entity }) => entity.Type === CATALOG,
    run(ctx, { entity }) {
      const shop = ctx.settings.shops.find(({ catalogs }) => catalogs?.includes(entity.FriendlyId));
      if (shop) throw refuse('invalid', 'shops.CatalogInUse', { catalog: displayNameOf(ctx, entity), shop: shop.name });
    },
  },
  { before: 'Core.Remove' },
);

/** Keeps the catalogs that a configured shop names from being deleted. */
export const shopsPlugin: Plugin = { name: 'shops', dependsOn: ['catalog'], blocks: [keepNamedCatalogs] };
