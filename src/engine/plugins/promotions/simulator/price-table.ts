import { defineTable, makeView, pageOf, textCell } from '../../../core/index.ts';
import { SAVED_CART } from '../model.ts';
import { proseCell } from '../views.ts';
import { runOf } from './results.ts';

/** How each line came by its price, before any promotion. */
export const priceTable = defineTable({
  name: 'CartPrices',
  pages: [SAVED_CART],
  rank: 500,
  paginate: 'PaginateCartPrices',
  async load(ctx, subject, range) {
    const { lines } = (await runOf(ctx, subject)).result;
    return lines.length > 0 ? pageOf(lines, range) : undefined;
  },
  row(ctx, { id, product }) {
    const reasons = product.priceReasons.map(({ phrase }) => ctx.t(phrase.key, phrase.values));
    return makeView('CartPrice', {
      ItemId: id,
      Properties: [
        textCell(ctx, 'SellableItem', product.name),
        proseCell(ctx, 'PriceReason', reasons.join(' ') || ctx.t('properties.ListPrice')),
      ],
    });
  },
});
