import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fold, type RunProblem } from '../../core/index.ts';
import { TOP } from '../providers/index.ts';
import type { Product, ProductFile } from '../spreadsheets/index.ts';

const PRODUCTS_PER_TURN = 1000;

export interface Folder {
  id: string;
  /** The titles from the top down to this folder. */
  path: string[];
  parent?: Folder;
  folders: Folder[];
  offers: Offer[];
  /** In and below it, each once. */
  all: Set<Offer>;
}

/** One of a supplier's products. */
export interface Offer {
  id: string;
  product: Product;
  folders: Folder[];
  searchText: string;
}

/** A supplier's file, arranged by its category paths. */
export interface Assortment {
  folders: Map<string, Folder>;
  offers: Map<string, Offer>;
  failedRows: number;
  firstError?: RunProblem;
}

/** As in an import, paths that differ only in case are one. A digest keeps a long path's id short. */
function folderIdOf(path: string[]): string {
  const key = JSON.stringify(path.map((title) => title.normalize().toLowerCase()));
  return `f${createHash('sha256').update(key).digest('hex').slice(0, 16)}`;
}

const newFolder = (id: string, path: string[], parent?: Folder): Folder => ({
  ...{ id, path, parent },
  ...{ folders: [], offers: [], all: new Set() },
});

function place(folders: Assortment['folders'], top: Folder, offer: Offer, titles: string[]): void {
  let folder = top;
  top.all.add(offer);
  for (const title of titles.map((it) => it.trim()).filter(Boolean)) {
    const path = [...folder.path, title];
    const id = folderIdOf(path);
    const child = folders.get(id) ?? newFolder(id, path, folder);
    if (!folders.has(id)) folder.folders.push(child);
    folders.set(id, child);
    child.all.add(offer);
    folder = child;
  }
  if (offer.folders.includes(folder)) return;
  offer.folders.push(folder);
  folder.offers.push(offer);
}

function searchTextOf(product: Product): string {
  const texts = [product, ...product.variants].flatMap(({ id, values }) => [
    id,
    ...Object.entries(values).flatMap(([key, { text }]) => (/^(Details|Identifiers)/.test(key) ? text : [])),
  ]);
  return fold([...new Set(texts)].join('\n'));
}

export async function arrange({ products, errors, failedLines }: ProductFile): Promise<Assortment> {
  const top = newFolder(TOP, []);
  const [folders, offers] = [new Map([[TOP, top]]), new Map<string, Offer>()];
  for (const product of products) {
    const offer: Offer = { id: `p${product.id}`, product, folders: [], searchText: searchTextOf(product) };
    offers.set(offer.id, offer);
    for (const { path } of product.places.length > 0 ? product.places : [{ path: [] }])
      place(folders, top, offer, path);
    if (offers.size % PRODUCTS_PER_TURN === 0) await nextTurn();
  }
  return { folders, offers, failedRows: failedLines.length, firstError: errors[0] };
}
