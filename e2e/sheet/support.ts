import { createEntity, inTransaction, newEntity, publish } from '../../src/engine/core/index.ts';
import { child, fill, policy } from '../support/api.ts';

export const USD = 'ListPrice.USD';
export const NAME = 'Details.DisplayName';

/** A category of numbered items, each at 5 USD. */
export function stockCategory(engine, name, count, { live = true } = {}) {
  return inTransaction(engine.ctx, async (ctx) => {
    const category = await createEntity(
      ctx,
      newEntity(ctx, 'Category', `Shop-${name}`, { Name: name, DisplayName: name }),
    );
    const items = [];
    for (let number = 1; number <= count; number++) {
      const id = `${name}-${String(number).padStart(4, '0')}`;
      const Policies = [{ Type: 'ListPricingPolicy', Prices: [{ CurrencyCode: 'USD', Amount: '5.00' }] }];
      const item = await createEntity(ctx, newEntity(ctx, 'SellableItem', id, { DisplayName: id, Policies }));
      if (live) await publish(ctx, item);
      await ctx.store.relationships.add({ type: 'CategoryToSellableItem', sourceId: category.Id, targetId: item.Id });
      items.push(item.Id);
    }
    return { id: category.Id, items };
  });
}

export async function readSheet(api, entityId, parameters, viewName = 'Sheet') {
  let [panel] = (await api.view(entityId, viewName)).ChildViews;
  if (parameters) [panel] = (await api.submit({ ...fill(panel, parameters), ChildViews: [] })).Models;
  const view = child(panel, 'Cells');
  return { view, columns: view.Properties.map(({ Name }) => Name), rows: policy(view, 'SheetPolicy').Rows };
}

/** `changes` are pairs of a row as it was read and its new values. */
export async function saveSheet(api, changes, Submit = false) {
  const Rows = changes.map(([row, Values]) => ({ ...row, Values }));
  return (await api.send('POST', '/api/SaveSheet', { Rows, Submit })).body.Rows;
}

export const amount = (row) => row.Values[USD]?.match(/"Amount":([\d.]+)/)[1];
