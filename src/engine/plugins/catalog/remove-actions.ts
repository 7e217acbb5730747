import {
  type Action,
  boolean,
  choice,
  type Context,
  defineAction,
  defineStep,
  deleteEntity,
  displayNameOf,
  type Entity,
  entityIdOf,
  findEntity,
  type Outcome,
  pagePath,
  plain,
  reference,
  refuse,
  refuseValue,
  type Subject,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { attach, childOf, deleteCategory, linkBetween, parentsOf, pickedEntity } from './hierarchy.ts';
import { CATALOG, catalogNameOf, CATEGORY, DASHBOARD, EDITORS, ITEM, SCOPES } from './model.ts';
import { PANELS } from './tables.ts';

const rowChild = (ctx: Context, { entity, itemId }: Subject, types = [CATEGORY, ITEM]): Promise<Entity> =>
  childOf(ctx, entity, itemId, types);

const onChild = {
  pages: [CATALOG, CATEGORY],
  roles: EDITORS,
  effect: 'immediate',
  target: async (ctx: Context, subject: Subject): Promise<string> => displayNameOf(ctx, await rowChild(ctx, subject)),
} as const;

async function rowCatalog(ctx: Context, { itemId }: Subject): Promise<Entity> {
  const catalog = await findEntity(ctx, itemId);
  if (catalog?.Type !== CATALOG) throw refuse('notFound', 'messages.EntityNotFound', { id: itemId });
  return catalog;
}

async function deleteCatalog(ctx: Context, catalog: Entity): Promise<void> {
  const prefix = entityIdOf(CATEGORY, `${catalog.FriendlyId}-`);
  for (const id of (await ctx.store.entities.idsOfType(CATEGORY)).filter((candidate) => candidate.startsWith(prefix))) {
    const category = await findEntity(ctx, id);
    if (category && catalogNameOf(category) === catalog.FriendlyId) await deleteEntity(ctx, category);
  }
  await deleteEntity(ctx, catalog);
}

const deleteCatalogAction = defineAction({
  name: 'DeleteCatalog',
  view: 'Details',
  pages: [DASHBOARD],
  roles: EDITORS,
  effect: 'immediate',
  confirm: true,
  offers: [{ panel: PANELS.catalogs, onRows: true, emphasis: 'danger' }],
  target: async (ctx, subject) => displayNameOf(ctx, await rowCatalog(ctx, subject)),
  run: async (ctx, subject) => deleteCatalog(ctx, await rowCatalog(ctx, subject)),
});

const selectDeleteOption = defineStep({
  name: 'SelectCategoryDeleteOption',
  form(ctx) {
    const options = ['Disassociate', 'Reparent', 'Delete'].map((Name) => ({
      Name,
      DisplayName: ctx.t(`choices.${Name}.label`),
      Description: ctx.t(`choices.${Name}.description`),
    }));
    return { fields: { DeleteOption: choice(options, { required: true }) } };
  },
  next: ({ DeleteOption }) => (DeleteOption === 'Delete' ? 'DeleteCategory' : 'DisassociateItem'),
});

const deleteCategoryAction = defineAction({
  ...onChild,
  name: 'DeleteCategory',
  view: 'DeleteCategory',
  after: selectDeleteOption,
  alsoAlone: true,
  offers: [{ panel: PANELS.categories, onRows: true, emphasis: 'danger' }],
  run: async (ctx, subject) => deleteCategory(ctx, await rowChild(ctx, subject, [CATEGORY])),
});

const newParentField = reference({ scope: SCOPES.parents, required: true });

/** Takes the child out of this parent, and with `Reparent` puts it into another. */
async function detach(
  ctx: Context,
  subject: Subject,
  { Reparent, NewParentID }: { Reparent: boolean; NewParentID: string },
): Promise<Outcome> {
  const child = await rowChild(ctx, subject);
  if (Reparent && !NewParentID)
    throw refuseValue('NewParentID', 'values.Required', { label: ctx.t('properties.NewParentID') });
  const parent = Reparent ? await pickedEntity(ctx, 'NewParentID', NewParentID, [CATALOG, CATEGORY]) : undefined;
  if (parent) await attach(ctx, parent, child, 'NewParentID');
  await ctx.store.relationships.remove(linkBetween(subject.entity, child));
  return {
    message: parent && ctx.t('texts.MovedTo', { child: displayNameOf(ctx, child), parent: displayNameOf(ctx, parent) }),
  };
}

const disassociate = defineAction({
  ...onChild,
  name: 'DisassociateItem',
  view: 'Details',
  after: selectDeleteOption,
  alsoAlone: true,
  confirm: true,
  offers: [{ panel: PANELS.items, onRows: true, alone: true }],
  form(_ctx, _subject, { earlier }) {
    const Reparent = earlier.DeleteOption === 'Reparent';
    const NewParentID = Reparent ? newParentField : plain({ hidden: true });
    return {
      fields: { Reparent: boolean({ hidden: true }), NewParentID },
      values: { Reparent },
      terms: Reparent ? 'ReparentConfirmation' : undefined,
    };
  },
  run: (ctx, subject, { values }) => detach(ctx, subject, values),
});

const move = defineAction({
  ...onChild,
  name: 'ReparentConfirmation',
  view: 'PickParentConfirmation',
  offers: [{ panel: PANELS.items, onRows: true }],
  form: () => ({
    fields: { Reparent: boolean({ hidden: true }), NewParentID: newParentField },
    values: { Reparent: true },
  }),
  run: (ctx, subject, { values }) => detach(ctx, subject, values),
});

const deleteItem = defineAction({
  ...onChild,
  name: 'DeleteSellableItem',
  view: 'DeleteSellableItem',
  confirm: true,
  offers: [{ panel: PANELS.items, onRows: true, emphasis: 'danger' }],
  form: () => ({
    fields: {
      DeleteOption: choice(
        ['Delete', 'Disassociate'].map((Name) => ({ Name, DisplayName: Name })),
        { hidden: true },
      ),
    },
  }),
  async run(ctx, subject, { values }) {
    if (values.DeleteOption === 'Disassociate') return detach(ctx, subject, { Reparent: false, NewParentID: '' });
    await deleteEntity(ctx, await rowChild(ctx, subject, [ITEM]));
    return {};
  },
});

/** From its own page, which is the only place for something that is listed nowhere. */
function deleteShown(
  name: string,
  type: string,
  terms: string,
  remove: (ctx: Context, entity: Entity) => Promise<void>,
): Action {
  return defineAction({
    name,
    terms,
    view: '',
    pages: [type],
    roles: EDITORS,
    effect: 'immediate',
    confirm: true,
    offers: [{ panel: SUMMARY_VIEW, emphasis: 'danger' }],
    label: (ctx) => ctx.t(`actions.${terms}.submit`),
    async run(ctx, { entity }) {
      const [parent] = await parentsOf(ctx, entity.Id);
      await remove(ctx, entity);
      return { redirect: pagePath(parent ? { entityId: parent.Id } : { viewName: DASHBOARD }) };
    },
  });
}

export const removeActions = [
  deleteCatalogAction,
  deleteShown('DeleteThisCatalog', CATALOG, 'DeleteCatalog', deleteCatalog),
  deleteCategoryAction,
  move,
  disassociate,
  deleteItem,
  deleteShown('DeleteThisCategory', CATEGORY, 'DeleteCategory', deleteCategory),
  deleteShown('DeleteThisSellableItem', ITEM, 'DeleteSellableItem', deleteEntity),
];
