import {
  addBlock,
  cell,
  type Context,
  type Entity,
  findEntityPolicy,
  hasRole,
  type Holder,
  integer,
  textCell,
} from '../../core/index.ts';
import { catalogNameOf, catalogNamesOf, extendRow, lookUpStock, type Stock, variantsOf } from '../catalog/index.ts';
import { friendlyIdOf, ITEM_TO_RECORD, placeOf, quantityOf, ROLES, takesOrders } from './model.ts';
import { findRecord, recordsOfItem } from './records.ts';
import { catalogs } from './sets.ts';

export function needsNoStock(...holders: (Holder | undefined)[]): boolean {
  return holders.some((holder) => holder && findEntityPolicy(holder, 'AvailabilityAlwaysPolicy'));
}

async function isTracked({ store, audience }: Context, item: Entity): Promise<boolean> {
  return (await store.relationships.targets(item.Id, ITEM_TO_RECORD, audience, { skip: 0, top: 0 })).count > 0;
}

/** Asked about an item as a whole, each set answers with the sum of its variants. */
const answer = addBlock(lookUpStock, {
  name: 'Inventory.LookUp',
  when: (_, { item, variant }) => !needsNoStock(item, variant),
  async run(ctx, lookup) {
    const records = await recordsOfItem(
      ctx,
      lookup.item.Id,
      lookup.variant?.Id ?? (lookup.withoutVariants ? '' : undefined),
    );
    if (records.length === 0 && (lookup.withoutVariants || !(await isTracked(ctx, lookup.item)))) return;
    const catalogSetId = await catalogs.ownerIdOf(ctx, lookup.catalogName);
    const bySet = new Map<string, Stock>();
    for (const record of records) {
      const { setId } = placeOf(record);
      const sum = bySet.get(setId);
      bySet.set(setId, {
        location: friendlyIdOf(setId),
        isCatalogs: setId === catalogSetId,
        quantity: (sum?.quantity ?? 0) + quantityOf(record),
        isPreorderable: sum?.isPreorderable === true || takesOrders(record, 'Preorder'),
        isBackorderable: sum?.isBackorderable === true || takesOrders(record, 'Backorder'),
      });
    }
    lookup.stock = [...bySet.values()];
  },
});

async function setsServing(ctx: Context, catalogNames: string[]): Promise<string[]> {
  const ids = await Promise.all(catalogNames.map((name) => catalogs.ownerIdOf(ctx, name)));
  return [...new Set(ids)].filter((id) => id !== undefined);
}

/** Undefined where there is no record at all, which is not the same as sold out. */
async function totalIn(
  ctx: Context,
  setIds: string[],
  itemId: string,
  variantIds: string[],
): Promise<number | undefined> {
  let total: number | undefined;
  for (const setId of setIds) {
    for (const variantId of variantIds) {
      const record = await findRecord(ctx, { setId, itemId, variantId });
      if (record) total = (total ?? 0) + quantityOf(record);
    }
  }
  return total;
}

/** What the shop can sell: the stock in the sets of the catalogs concerned. */
const column = addBlock(extendRow, {
  name: 'Inventory.InStock',
  when: (ctx) => hasRole(ctx.user, ROLES),
  async run(ctx, { row, item, variant, parent }) {
    const setIds = await setsServing(ctx, parent ? [catalogNameOf(parent)] : await catalogNamesOf(ctx, item.Id));
    if (setIds.length === 0) return;
    const variantIds = variant ? [variant.Id] : ['', ...variantsOf(item).map(({ Id }) => Id)];
    const label = 'inventory.InStock';
    const inStock = needsNoStock(item, variant)
      ? textCell(ctx, 'InStock', ctx.t('inventory.status.Always'), { label })
      : cell(ctx, 'InStock', integer({ label }), await totalIn(ctx, setIds, item.Id, variantIds));
    const status = row.Properties.findIndex(({ Name }) => Name === 'Status');
    row.Properties.splice(status < 0 ? row.Properties.length : status, 0, inStock);
  },
});

export const lookupBlocks = [answer, column];
