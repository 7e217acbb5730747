import { addBlock, type Condition, pagePath } from '../../core/index.ts';
import { ITEM, listCriteria, type ReadinessCheck, readMarks } from '../catalog/index.ts';
import { needsNoStock } from './lookup.ts';
import { ORDER_KINDS, PANELS, placeOf, quantityOf, RECORD, SET_TO_CATALOG, takesOrders } from './model.ts';
import { recordsOfItem } from './records.ts';
import { ADD } from './stock-actions.ts';

const [TRACKED, IN_STOCK, ON_ORDER, ALWAYS] = ['stock.tracked', 'stock.held', 'stock.onOrder', 'stock.always'];

const untracked: Condition = { any: [{ mark: ALWAYS }, { not: { mark: TRACKED } }] };
const sellable: Condition = { any: [untracked, { mark: IN_STOCK }, { mark: ON_ORDER }] };

/** Each record marks its item, so a change of stock reads no other record. */
const marks = addBlock(readMarks, {
  name: 'Inventory.Marks',
  run(_, { entity, marks }) {
    if (entity.Type === ITEM && needsNoStock(entity)) marks.push({ name: ALWAYS });
    if (entity.Type !== RECORD) return;
    const { itemId: about, setId } = placeOf(entity);
    const whileLinked = { sourceId: setId, type: SET_TO_CATALOG };
    marks.push({ name: TRACKED, about });
    if (quantityOf(entity) > 0) marks.push({ name: IN_STOCK, about, whileLinked });
    else if (ORDER_KINDS.some((kind) => takesOrders(entity, kind))) marks.push({ name: ON_ORDER, about, whileLinked });
  },
});

const check: ReadinessCheck = {
  name: 'Stock',
  rank: 300,
  passes: sellable,
  reads: [RECORD],
  async text({ t, store, audience }, item, hasPassed) {
    if (!hasPassed) return t('inventory.ready.None');
    if (await store.marks.test(item.Id, audience, untracked)) return t('inventory.ready.Untracked');
    return t(
      `inventory.ready.${(await store.marks.test(item.Id, audience, { mark: IN_STOCK })) ? 'InStock' : 'OnOrder'}`,
    );
  },
  async fix(ctx, item) {
    for (const record of await recordsOfItem(ctx, item.Id)) {
      const served = await ctx.store.relationships.from(placeOf(record).setId, [SET_TO_CATALOG]);
      if (served.length > 0) return { href: pagePath({ entityId: record.Id }) };
    }
    return { panel: PANELS.ofItem, action: ADD };
  },
};

const criteria = addBlock(listCriteria, {
  name: 'Inventory.Criteria',
  run(_, { checks, filters }) {
    checks.push(check);
    filters.push({
      name: 'Stock',
      label: 'inventory.ready.Filter',
      terms: 'inventory.ready',
      choices: { InStock: { mark: IN_STOCK }, SoldOut: { not: sellable }, Untracked: untracked },
    });
  },
});

export const readinessBlocks = [marks, criteria];
