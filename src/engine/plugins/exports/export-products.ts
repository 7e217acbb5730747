import { setImmediate as nextTurn } from 'node:timers/promises';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { type Context, decimalSeparator, findEntity, refuse } from '../../core/index.ts';
import { PRICES } from '../catalog/index.ts';
import { attributesOf, type OwnColumns, ownLayout, type OwnRow } from '../spreadsheets/index.ts';
import { type OutCell, type TableFormat, writeTable } from '../tabular/index.ts';
import type { Advance, ExportedFile, ProductSelection } from './model.ts';
import { ProductRows } from './product-rows.ts';

const ITEMS_PER_TURN = 100;
/** Written even when they are empty, so that there is a place to fill them in. */
const USUAL_COLUMNS = ['DisplayName', 'Description', 'Brand', 'Tags'].map((name) => `Details.${name}`);

/** The header depends on every row, so rows wait here, packed, until the last is read. */
class Spool {
  readonly counts = { items: 0, variants: 0 };
  readonly batches: Buffer[] = [];
  private readonly keys = new Set<string>();
  private readonly stockSets = new Set<string>();

  add(rows: OwnRow[]): void {
    for (const { variantId, values, stock = {} } of rows) {
      this.counts[variantId === undefined ? 'items' : 'variants']++;
      for (const key of Object.keys(values)) this.keys.add(key);
      for (const set of Object.keys(stock)) this.stockSets.add(set);
    }
    this.batches.push(deflateRawSync(JSON.stringify(rows), { level: 1 }));
  }

  columns(ctx: Context): OwnColumns {
    const attributes = attributesOf(ctx).filter(
      ({ key, currency }) => this.keys.has(key) || USUAL_COLUMNS.includes(key) || currency === ctx.currency,
    );
    const priced = [...this.keys]
      .filter((key) => key.startsWith(`${PRICES}.`))
      .map((key) => key.slice(PRICES.length + 1));
    const otherCurrencies = priced.filter((code) => !ctx.shop.currencies.includes(code)).sort();
    return { attributes, otherCurrencies, stockSets: [...this.stockSets].sort() };
  }
}

export function fileNameOf(title: string, extension: string): string {
  const stem = [...title.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, ' ').trim()].slice(0, 80).join('');
  return `${stem || 'export'}.${extension}`;
}

/** Writes products in the layout that an import reads back unchanged. */
export async function exportProducts(
  ctx: Context,
  selection: ProductSelection,
  format: TableFormat,
  advance?: Advance,
): Promise<ExportedFile> {
  const { ids, title } = selection;
  const [productRows, spool] = [new ProductRows(ctx, selection), new Spool()];
  for (let start = 0; start < ids.length; start += ITEMS_PER_TURN) {
    const rows: OwnRow[] = [];
    for (const id of ids.slice(start, start + ITEMS_PER_TURN)) {
      const item = await findEntity(ctx, id);
      if (item) rows.push(...(await productRows.of(item)));
    }
    spool.add(rows);
    await advance?.(Math.min(start + ITEMS_PER_TURN, ids.length), ids.length);
    await nextTurn();
  }
  // An empty file in place of an earlier export would be worse than none.
  if (spool.counts.items === 0) throw refuse('notFound', 'exports.NoProducts');

  const layout = ownLayout(ctx, spool.columns(ctx));
  async function* lines(): AsyncGenerator<OutCell[]> {
    for (const batch of spool.batches) {
      for (const row of JSON.parse(inflateRawSync(batch).toString()) as OwnRow[]) yield layout.cells(row);
      await advance?.(ids.length, ids.length);
    }
  }
  const decimalMark = decimalSeparator(ctx.locale) === ',' ? ',' : '.';
  const file = await writeTable(format, layout.header, lines(), { decimalMark, sheet: title });
  return { ...file, name: fileNameOf(title, format), counts: spool.counts };
}
