import DataLoader from 'dataloader';
import { isPostgres } from './dialects.ts';
import type { Database } from './schema.ts';

/**
 * The rows of a table are built side by side, and each reads by its own id. On a database server those reads become one
 * query; SQLite has no round trips to save. Nothing is kept afterwards.
 */
export class SharedReads {
  private readonly loaders = new Map<string, DataLoader<string, unknown[]>>();

  constructor(private readonly db: Database) {}

  /** `read` must be the same query in every call of that `name`. Its rows say in `id` whose they are. */
  rowsOf<Row extends { id: string }>(
    name: string,
    id: string,
    read: (ids: string[]) => Promise<Row[]>,
  ): Promise<Row[]> {
    if (!isPostgres(this.db)) return read([id]);
    const readAll = async (ids: readonly string[]): Promise<Row[][]> => {
      const rows = await read([...new Set(ids)]);
      return ids.map((own) => rows.filter((row) => row.id === own));
    };
    const loader = this.loaders.get(name) ?? new DataLoader(readAll, { cache: false, maxBatchSize: 100 });
    this.loaders.set(name, loader);
    return loader.load(id) as Promise<Row[]>;
  }
}
