import {
  type Context,
  defineAction,
  deleteEntity,
  displayNameOf,
  type Entity,
  findEntity,
  notice,
  pagePath,
  type Phrase,
  readForm,
  refuse,
  type Subject,
  SUMMARY_VIEW,
} from '../../core/index.ts';
import { DASHBOARD, PANELS, ROLES, SET } from './model.ts';
import { countRecords } from './records.ts';
import { catalogTitles } from './sets.ts';

async function setOf(ctx: Context, { loaded, itemId }: Subject): Promise<Entity> {
  const set = loaded ?? (await findEntity(ctx, itemId));
  if (set?.Type !== SET) throw refuse('notFound', 'messages.EntityNotFound', { id: itemId });
  return set;
}

const removing = {
  terms: 'RemoveInventorySet',
  view: '',
  pages: [DASHBOARD, SET],
  roles: ROLES,
  effect: 'immediate',
  confirm: true,
  target: async (ctx: Context, subject: Subject): Promise<string> => displayNameOf(ctx, await setOf(ctx, subject)),
  async unavailable(ctx: Context, subject: Subject): Promise<Phrase | undefined> {
    const catalogs = await catalogTitles(ctx, (await setOf(ctx, subject)).Id);
    return catalogs.length > 0
      ? { key: 'inventory.messages.InventorySetHasCatalogs', values: { catalogs } }
      : undefined;
  },
} as const;

const remove = defineAction({
  ...removing,
  name: 'RemoveInventorySet',
  offers: [
    { panel: PANELS.sets, pages: [DASHBOARD], onRows: 'oneAtATime', emphasis: 'danger' },
    { panel: SUMMARY_VIEW, pages: [SET], emphasis: 'danger' },
  ],
  async form(ctx, subject) {
    const count = await countRecords(ctx, (await setOf(ctx, subject)).Id);
    return { fields: {}, policies: count > 0 ? [notice(ctx.t('inventory.RemovesRecords', { count }), 'Warning')] : [] };
  },
  async run(ctx, subject) {
    await deleteEntity(ctx, await setOf(ctx, subject));
    return { redirect: subject.loaded && pagePath({ viewName: DASHBOARD }) };
  },
});

/** A script's first step. An empty set goes at once; for any other, the answer is the form that confirms it. */
const validate = defineAction({
  ...removing,
  name: 'ValidateInventorySetCanBeRemoved',
  async run(ctx, subject) {
    const set = await setOf(ctx, subject);
    const count = await countRecords(ctx, set.Id);
    if (count === 0) {
      await deleteEntity(ctx, set);
      return {};
    }
    const form = await readForm(ctx, { entityId: '', itemId: set.Id, viewName: '', forAction: remove.name });
    return { models: [form], message: ctx.t('inventory.RemovesRecords', { count }) };
  },
});

export const removeSetActions = [validate, remove];
