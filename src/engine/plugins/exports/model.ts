import type { TableFormat } from '../tabular/index.ts';

export type ExportFormat = TableFormat | 'zip';

/** Names a list of products, as the values of an `ExportPolicy`. `List` says which kind of list it is. */
export type ListValues = Record<string, string>;

export interface ProductSelection {
  /** Names the file. */
  title: string;
  /** Of items, in the file's order. Those that the context's audience does not see are left out. */
  ids: string[];
  /** Only these variants. */
  variantIds?: string[];
  /** Only places in this catalog. */
  catalog?: string;
}

export interface ExportedFile {
  name: string;
  contentType: string;
  bytes: Uint8Array;
  counts: { items: number; variants: number };
}

export type Advance = (done: number, total: number) => void | Promise<void>;

export const EXPORT_ACTIONS = { csv: 'ExportToCsv', xlsx: 'ExportToExcel', zip: 'ExportToSitecoreZip' } as const;

export const LISTS = { catalog: 'Catalog', children: 'Children', variants: 'Variants', search: 'Search' } as const;
