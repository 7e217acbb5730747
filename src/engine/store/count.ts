import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import type { Database } from './schema.ts';

export async function countOf<DB, Table extends keyof DB>(
  query: SelectQueryBuilder<DB, Table, object>,
): Promise<number> {
  const row = await query.select(sql<number>`count(*)`.as('count')).executeTakeFirstOrThrow();
  return (row as { count: number }).count;
}

/** Stops counting at `most`. */
export async function countUpTo(db: Database, rows: RawBuilder<unknown>, most = Infinity): Promise<number> {
  const limit = most === Infinity ? sql`` : sql`limit ${most}`;
  const query = sql<{ count: number }>`select count(*) as count from (${rows} ${limit}) counted`;
  return (await query.execute(db)).rows[0]?.count ?? 0;
}
