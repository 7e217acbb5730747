import { randomUUID } from 'node:crypto';
import {
  type Context,
  createEntity,
  defineAction,
  defineTable,
  deleteEntity,
  type Entity,
  entityRow,
  instant,
  integer,
  money,
  newEntity,
  pagePath,
  saveEdit,
} from '../../../core/index.ts';
import { obstacle } from '../authoring/status.ts';
import { runCart } from '../carts/run.ts';
import { AUTHORS, DASHBOARD, SAVED_CART } from '../model.ts';
import { cells, nameCell } from '../views.ts';
import { resultToSave, savedResultOf } from './results.ts';
import { cartName, linesOf, requestOf } from './saved-cart.ts';

const PANEL = 'SavedCarts';

export function newCart(ctx: Context, fields: Partial<Entity>): Entity {
  const defaults = { Currency: ctx.currency, Language: ctx.language, WithDrafts: true };
  return newEntity(ctx, SAVED_CART, randomUUID().replaceAll('-', ''), { ...defaults, ...fields });
}

/** Keeps today's result, for later runs to be compared with. */
export async function saveResult(ctx: Context, cart: Entity): Promise<Entity> {
  const SavedResult = resultToSave(ctx, cart, await runCart(ctx, requestOf(cart)));
  return saveEdit(ctx, cart, { ...cart, SavedResult }, { term: 'promotions.history.ResultSaved' });
}

const add = defineAction({
  ...{ name: 'AddSavedCart', view: 'Details', pages: [DASHBOARD], roles: AUTHORS, icon: 'add' },
  effect: 'create',
  offers: [{ panel: PANEL }],
  form: () => ({ fields: { DisplayName: cartName } }),
  async run(ctx, _, { values }) {
    const saved = await createEntity(ctx, newCart(ctx, values));
    return { saved, redirect: pagePath({ entityId: saved.Id }) };
  },
});

const save = defineAction({
  ...{ name: 'SaveCartResult', view: '', pages: [SAVED_CART], roles: AUTHORS, confirm: true },
  effect: 'state',
  offers: [{ panel: 'Summary', emphasis: 'primary' }],
  unavailable: (_, { entity }) => (linesOf(entity).length > 0 ? undefined : obstacle('CartIsEmpty')),
  run: async (ctx, { entity }) => ({ saved: await saveResult(ctx, entity) }),
});

const remove = defineAction({
  ...{ name: 'DeleteSavedCart', view: '', pages: [SAVED_CART], roles: AUTHORS, icon: 'delete', confirm: true },
  effect: 'state',
  offers: [{ panel: 'Summary', emphasis: 'danger' }],
  async run(ctx, { entity }) {
    await deleteEntity(ctx, entity);
    return { redirect: pagePath({ viewName: DASHBOARD }) };
  },
});

export const cartActions = [add, save, remove];

export const cartTable = defineTable({
  name: PANEL,
  pages: [DASHBOARD],
  rank: 220,
  paginate: 'PaginateSavedCarts',
  load: (ctx, _, range) =>
    ctx.audience === 'latest' ? ctx.store.entities.ofType(SAVED_CART, 'latest', range) : undefined,
  row(ctx, cart) {
    const result = savedResultOf(cart);
    const fields = { LineCount: integer(), SavedTotal: money(), SavedOn: instant({ uiType: '' }) };
    const values = { LineCount: linesOf(cart).length, SavedTotal: result?.total, SavedOn: result?.date };
    return entityRow(SAVED_CART, cart, [nameCell(ctx, cart), ...cells(ctx, fields, values)]);
  },
});
