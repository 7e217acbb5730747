import {
  choice,
  type Context,
  createEntity,
  defineAction,
  defineStep,
  type Entity,
  newComponent,
  newEntity,
  type Outcome,
  pagePath,
  refuseValue,
  text,
} from '../../core/index.ts';
import { linkBetween } from './hierarchy.ts';
import { CATALOG, catalogNameOf, CATEGORY, categoryFriendlyId, COMPONENTS, DASHBOARD, EDITORS, ITEM } from './model.ts';
import { catalogDetails, categoryDetails, itemDetails } from './sections.ts';
import { PANELS } from './tables.ts';

const creating = { view: 'Details', roles: EDITORS, effect: 'create', icon: 'add' } as const;

/** Stores a new entity under `parent`, and goes to its page. A taken id is refused at `idField`. */
async function create(ctx: Context, entity: Entity, idField: string, parent?: Entity): Promise<Outcome> {
  if ((await ctx.store.entities.heads(entity.Id)).length > 0) {
    throw refuseValue(idField, 'messages.EntityExists', { id: String(entity[idField]) });
  }
  const saved = await createEntity(ctx, entity);
  if (parent) await ctx.store.relationships.add(linkBetween(parent, saved));
  return {
    saved,
    redirect: pagePath({ entityId: saved.Id }),
    message: ctx.t('texts.CreatedAsDraft', { name: saved.DisplayName }),
  };
}

const addCatalog = defineAction({
  ...creating,
  name: 'AddCatalog',
  pages: [DASHBOARD],
  offers: [{ panel: PANELS.catalogs }],
  // Scripts may name the books. People assign them on a book's page.
  form: () => ({
    fields: {
      ...catalogDetails.fields,
      PriceBookName: text({ hidden: true }),
      PromotionBookName: text({ hidden: true }),
    },
  }),
  run: (ctx, _, { values }) => create(ctx, newEntity(ctx, CATALOG, values.Name, values), 'Name'),
});

const addCategory = defineAction({
  ...creating,
  name: 'AddCategory',
  pages: [CATALOG, CATEGORY],
  offers: [{ panel: PANELS.categories }],
  form: () => ({ fields: categoryDetails.fields }),
  run(ctx, { entity: parent }, { values }) {
    const friendlyId = categoryFriendlyId(catalogNameOf(parent), values.Name);
    return create(ctx, newEntity(ctx, CATEGORY, friendlyId, values), 'Name', parent);
  },
});

const addItem = defineAction({
  ...creating,
  name: 'AddSellableItem',
  pages: [CATALOG, CATEGORY],
  offers: [{ panel: PANELS.items }],
  form: () => ({ fields: itemDetails.fields }),
  run: (ctx, { entity: parent }, { values }) =>
    create(ctx, newEntity(ctx, ITEM, values.ProductId, values), 'ProductId', parent),
});

const selectBundleType = defineStep({
  name: 'SelectBundleType',
  form(ctx) {
    const types = ['Static', 'Dynamic'].map((Name) => ({
      Name,
      DisplayName: ctx.t(`choices.${Name}.label`),
      Description: ctx.t(`choices.${Name}.description`),
    }));
    return { fields: { BundleType: choice(types, { required: true }) }, values: { BundleType: 'Static' } };
  },
});

const addBundle = defineAction({
  ...creating,
  name: 'AddBundle',
  view: 'SelectBundleType',
  pages: [CATALOG, CATEGORY],
  after: selectBundleType,
  offers: [{ panel: PANELS.items }],
  form: () => ({ fields: itemDetails.fields }),
  run(ctx, { entity: parent }, { values, earlier: { BundleType } }) {
    const Components = [newComponent(COMPONENTS.bundle, { BundleType, BundleItems: [] })];
    return create(
      ctx,
      newEntity(ctx, ITEM, values.ProductId, { ...values, IsBundle: true, Components }),
      'ProductId',
      parent,
    );
  },
});

export const createActions = [addCatalog, addCategory, addItem, addBundle];
