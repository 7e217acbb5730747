import {
  addBlock,
  cell,
  definePanel,
  entityLinkCell,
  findEntity,
  getView,
  integer,
  money,
  asReadOnly,
  toProperties,
} from '../../core/index.ts';
import { invoicePriceOf, PANELS, placeOf, quantityOf, RECORD } from './model.ts';
import { namesAt } from './places.ts';
import { ORDER_FIELDS, stockValues } from './stock-form.ts';
import { sellableCell } from './stock-tables.ts';

/** A record has no name of its own that would follow its item's. */
const title = addBlock(getView, {
  name: 'Inventory.RecordTitle',
  when: (_, { subject }) => subject.page === RECORD,
  async run(ctx, { subject, view }) {
    view.DisplayName = (await namesAt(ctx, placeOf(subject.entity))).item;
  },
});

const stock = definePanel({
  name: PANELS.record,
  pages: [RECORD],
  rank: 100,
  async content(ctx, { entity: record }) {
    const place = placeOf(record);
    return {
      Properties: [
        sellableCell(ctx, 'SellableItem', await findEntity(ctx, place.itemId), place),
        entityLinkCell(ctx, 'InventorySet', (await namesAt(ctx, place)).set, place.setId, {
          label: 'types.InventorySet',
        }),
        cell(ctx, 'Quantity', integer(), quantityOf(record)),
        cell(ctx, 'InvoiceUnitPrice', money(), invoicePriceOf(record)),
      ],
    };
  },
});

const orders = definePanel({
  name: 'InventoryDetails',
  pages: [RECORD],
  rank: 200,
  content: (ctx, { entity }) => ({ Properties: toProperties(ctx, asReadOnly(ORDER_FIELDS), stockValues(ctx, entity)) }),
});

export const recordPageBlocks = [title, stock, orders];
