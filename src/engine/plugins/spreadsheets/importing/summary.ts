import type { Phrase } from '../../../core/index.ts';
import { type Counts, noCounts } from '../../transfer/index.ts';
import type { Product } from '../model.ts';
import type { ImportResult } from './model.ts';

/** Catalogs count where the file names them; a path counts each of its categories. */
export function countsOf(products: Product[]): Counts {
  const counts = { ...noCounts(), items: products.length };
  const [catalogs, categories] = [new Set<string>(), new Set<string>()];
  for (const product of products) {
    counts.variants += product.variants.length;
    for (const { stock = {} } of [product, ...product.variants]) counts.inventoryRecords += Object.keys(stock).length;
    for (const { catalog, path } of product.places) {
      let key = catalog.toLowerCase();
      if (key) catalogs.add(key);
      for (const title of path) categories.add((key += `\n${title.toLowerCase()}`));
    }
  }
  return { ...counts, catalogs: catalogs.size, categories: categories.size };
}

export function summaryOf(result: ImportResult, dryRun: boolean): Phrase[] {
  const { created, updated, unchanged, published, failed, categoriesCreated, linksAdded, stockChanged } = result;
  const counted = (name: string, count: number): Phrase[] =>
    count > 0 ? [{ key: `importing.summary.${name}`, values: { total: count } }] : [];
  return [
    { key: `importing.summary.${dryRun ? 'Planned' : 'Done'}`, values: { created, updated, unchanged } },
    ...counted('Categories', categoriesCreated),
    ...counted('Stock', stockChanged),
    ...counted('Failed', failed),
    ...counted('Published', published),
    ...(published === 0 && created + updated > 0 ? [{ key: 'importing.summary.Drafts' }] : []),
    ...(linksAdded + stockChanged > 0 ? [{ key: 'importing.summary.AtOnce' }] : []),
    ...(dryRun ? [{ key: 'transfer.DryRun' }] : []),
  ];
}
