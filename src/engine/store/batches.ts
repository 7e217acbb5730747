/** Few enough rows for any database's limit on the parameters of one statement. */
const ROWS_PER_STATEMENT = 500;

export function inBatches<Row>(rows: Row[]): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / ROWS_PER_STATEMENT) }, (_, index) =>
    rows.slice(index * ROWS_PER_STATEMENT, (index + 1) * ROWS_PER_STATEMENT),
  );
}

/** Asks about any number of keys, a batch at a time. */
export async function readInBatches<Key, Row>(keys: Key[], read: (batch: Key[]) => Promise<Row[]>): Promise<Row[]> {
  let rows: Row[] = [];
  for (const batch of inBatches(keys)) rows = rows.concat(await read(batch));
  return rows;
}
