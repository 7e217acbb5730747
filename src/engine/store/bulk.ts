import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Compilable, Insertable } from 'kysely';
import { runCompiled } from './compiled.ts';
import type { Database, Tables } from './schema.ts';

const MOST_ROWS = 512;

interface BulkStatement<Row> {
  name: string;
  build(rows: Row[]): Compilable;
  /** What `build` binds for one row, in its order. It binds nothing else. */
  parameters(row: Row): unknown[];
}

/** Building a statement costs more than running it, so rows go in powers of two, and each size is built once. */
export async function runInBulk<Row>(db: Database, statement: BulkStatement<Row>, rows: Row[]): Promise<void> {
  for (let start = 0, size = MOST_ROWS; start < rows.length; start += size) {
    while (size > rows.length - start) size /= 2;
    const batch = rows.slice(start, start + size);
    const parameters: unknown[] = [];
    for (const row of batch) parameters.push(...statement.parameters(row));
    await runCompiled(db, `${statement.name} ${size}`, parameters, () => statement.build(batch));
    // SQLite never waits, so without this no page would be answered until the transaction ends.
    if (size === MOST_ROWS) await nextTurn();
  }
}

/** The rows all have the same columns in the same order, and no undefined value. */
export function insertRows<Table extends keyof Tables>(
  db: Database,
  table: Table,
  rows: Insertable<Tables[Table]>[],
  { skipsKnown = false } = {},
): Promise<void> {
  const name = [table, skipsKnown, ...Object.keys(rows[0] ?? {})].join();
  function build(batch: typeof rows): Compilable {
    const insert = db.insertInto(table).values(batch);
    return skipsKnown ? insert.onConflict((conflict) => conflict.doNothing()) : insert;
  }
  return runInBulk(db, { name, build, parameters: Object.values }, rows);
}
