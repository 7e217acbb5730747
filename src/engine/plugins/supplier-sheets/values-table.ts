import { defineTable, makeView, pageOf, textCell } from '../../core/index.ts';
import { orUnavailable, readSource, SOURCE, sourcePageOf, Unavailable } from '../providers/index.ts';
import { priceOf } from './nodes.ts';
import { SupplierSheet } from './supplier-sheet.ts';

/** All that a copy would take from the file, under the supplier's own headers. */
export const valuesTable = defineTable({
  name: 'SupplierValues',
  pages: [SOURCE],
  rank: 200,
  paginate: 'PaginateSupplierValues',
  async load(ctx, subject, range) {
    const { provider, node } = sourcePageOf(subject);
    if (!(provider instanceof SupplierSheet) || node?.kind !== 'entry') return undefined;
    const assortment = await orUnavailable(readSource(ctx, provider, () => provider.assortment(ctx)));
    const product = assortment instanceof Unavailable ? undefined : assortment.offers.get(node.id)?.product;
    if (!product) return undefined;
    const values = [product, ...product.variants].flatMap(({ id, values: own, images = [] }) =>
      [...Object.entries(own), ...images.map((image) => ['', image] as const)].map(([key, it]) => ({ id, key, ...it })),
    );
    return pageOf(values, range);
  },
  row(ctx, { id, key, column, text }) {
    const price = priceOf(key, text);
    return makeView('SupplierValue', {
      ItemId: [id, key || text].join('|'),
      Properties: [
        textCell(ctx, 'Id', id, { label: 'supplierSheets.Id' }),
        textCell(ctx, 'Column', column, { label: 'supplierSheets.Column' }),
        textCell(ctx, 'Value', price ? ctx.formats.money(price) : text, { label: 'supplierSheets.Value' }),
      ],
    });
  },
});
