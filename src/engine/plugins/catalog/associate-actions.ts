import {
  type Action,
  choice,
  defineAction,
  defineStep,
  displayNameOf,
  reference,
  refuseValue,
} from '../../core/index.ts';
import { attach, childOf, linkBetween, pickedEntity } from './hierarchy.ts';
import { CATALOG, catalogNameOf, CATEGORY, EDITORS, ITEM, SCOPES } from './model.ts';
import { PANELS } from './tables.ts';

const associating = { view: 'Details', roles: EDITORS, effect: 'immediate', icon: 'link' } as const;
const MAX_CATALOGS = 1000;

const categoryField = reference({ scope: SCOPES.categories, entityType: CATEGORY, required: true });

/** Stock clients send either name for either kind of parent. */
function associateItem(name: string, offeredOn: string): Action {
  return defineAction({
    ...associating,
    name,
    terms: 'AssociateSellableItem',
    pages: [CATALOG, CATEGORY],
    offers: [{ panel: PANELS.items, pages: [offeredOn] }],
    form: () => ({ fields: { SellableItem: reference({ scope: SCOPES.items, entityType: ITEM, required: true }) } }),
    async run(ctx, { entity: parent }, { values }) {
      await attach(ctx, parent, await pickedEntity(ctx, 'SellableItem', values.SellableItem, [ITEM]), 'SellableItem');
    },
  });
}

const associateCategory = defineAction({
  ...associating,
  name: 'AssociateCategoryToCategoryOrCatalog',
  pages: [CATALOG, CATEGORY],
  offers: [{ panel: PANELS.categories }],
  form: () => ({ fields: { CategoryToAssociate: categoryField } }),
  async run(ctx, { entity: parent }, { values }) {
    const category = await pickedEntity(ctx, 'CategoryToAssociate', values.CategoryToAssociate, [CATEGORY]);
    await attach(ctx, parent, category, 'CategoryToAssociate');
  },
});

const selectParentCatalog = defineStep({
  name: 'SelectParentCatalog',
  async form(ctx) {
    const { items } = await ctx.store.entities.ofType(CATALOG, ctx.audience, { skip: 0, top: MAX_CATALOGS });
    const catalogs = items.map((catalog) => ({ Name: catalog.FriendlyId, DisplayName: displayNameOf(ctx, catalog) }));
    return { fields: { Catalog: choice(catalogs, { required: true }) }, values: { Catalog: catalogs[0]?.Name } };
  },
});

const addItemToCategory = defineAction({
  ...associating,
  name: 'AssociateCategoryToSellableItem',
  view: 'PickParentCatalog',
  pages: [ITEM],
  after: selectParentCatalog,
  alsoAlone: true,
  offers: [{ panel: PANELS.parents }],
  form: () => ({ fields: { CategoryToAssociate: categoryField } }),
  async run(ctx, { entity: item }, { values, earlier }) {
    const category = await pickedEntity(ctx, 'CategoryToAssociate', values.CategoryToAssociate, [CATEGORY]);
    if (earlier.Catalog && earlier.Catalog !== catalogNameOf(category)) {
      throw refuseValue('CategoryToAssociate', 'messages.OtherCatalog', {
        child: displayNameOf(ctx, category),
        parent: earlier.Catalog,
      });
    }
    await attach(ctx, category, item, 'CategoryToAssociate');
  },
});

const removeItemFromParent = defineAction({
  name: 'DisassociateParent',
  view: '',
  pages: [ITEM],
  roles: EDITORS,
  effect: 'immediate',
  confirm: true,
  offers: [{ panel: PANELS.parents, onRows: true }],
  target: async (ctx, { itemId }) => displayNameOf(ctx, await pickedEntity(ctx, 'ItemId', itemId, [CATALOG, CATEGORY])),
  async run(ctx, { entity: item, itemId }) {
    const parent = await pickedEntity(ctx, 'ItemId', itemId, [CATALOG, CATEGORY]);
    await ctx.store.relationships.remove(linkBetween(parent, await childOf(ctx, parent, item.Id, [ITEM])));
  },
});

export const associateActions = [
  associateItem('AssociateSellableItemToCatalog', CATALOG),
  associateItem('AssociateSellableItemToCategory', CATEGORY),
  associateCategory,
  addItemToCategory,
  removeItemFromParent,
];
