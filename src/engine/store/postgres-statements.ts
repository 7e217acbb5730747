import { createHash } from 'node:crypto';
import type { CompiledQuery, QueryResult } from 'kysely';
import type pg from 'pg';

/**
 * Compiling a query takes longer than running any of ours. And they are written for their indexes, which a table that
 * was small when a statement was planned would go on passing over.
 */
export const SESSION_SETTINGS = 'set jit = off; set enable_seqscan = off; set random_page_cost = 1.1';

const MOST_PREPARED = 300;
/** Longer lists come in too many lengths to be worth keeping. */
const MOST_PARAMETERS = 24;
const FEWEST_ROWS_TO_ANALYZE = 200;

/** PostgreSQL's text cannot hold a NUL. Documents are JSON, which escapes it. */
const withoutNul = (value: unknown): unknown => (typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value);

type Client = pg.Pool | pg.PoolClient;

/** Runs statements so that the server plans them seldom, and with current statistics. */
export class Statements {
  private readonly names = new Map<string, string>();
  private readonly added = new Map<string, number>();
  /** How long an answer may take, in milliseconds. Without it, a connection that goes silent holds its request. */
  patience?: number;

  ask(client: Client, query: pg.QueryConfig): Promise<pg.QueryResult> {
    return client.query({ ...query, query_timeout: this.patience } as pg.QueryConfig);
  }

  async run<Row>(client: Client, query: CompiledQuery): Promise<QueryResult<Row>> {
    // SQLite takes an empty list; PostgreSQL does not.
    const text = query.sql.replaceAll(' not in ()', " <> all ('{}')").replaceAll(' in ()', " = any ('{}')");
    const values = query.parameters.map(withoutNul);
    const { rows, rowCount } = await this.ask(client, { text, values, name: this.nameOf(text, values.length) });
    const table = /^insert into "?(\w+)/.exec(text)?.[1];
    if (table && rowCount) await this.noteGrowth(client, table, rowCount);
    return { rows: rows as Row[], numAffectedRows: BigInt(rowCount ?? 0) };
  }

  /** The name follows from the text, so that processes behind one connection pooler agree on it. */
  private nameOf(text: string, parameters: number): string | undefined {
    if (parameters === 0 || parameters > MOST_PARAMETERS) return undefined;
    if (!this.names.has(text) && this.names.size < MOST_PREPARED)
      this.names.set(text, createHash('sha1').update(text).digest('hex'));
    return this.names.get(text);
  }

  /** Autovacuum cannot see the rows of an open transaction, so a long import would be planned as if for empty tables. */
  private async noteGrowth(client: Client, table: string, rows: number): Promise<void> {
    const before = this.added.get(table) ?? 0;
    this.added.set(table, before + rows);
    const stageOf = (count: number): number => Math.floor(Math.log2(count / FEWEST_ROWS_TO_ANALYZE) / 2);
    if (stageOf(before + rows) <= Math.max(stageOf(before), -1)) return;
    const known = await this.ask(client, {
      text: 'select 1 from pg_class where oid = $1::regclass and reltuples >= $2',
      values: [table, before + rows],
    });
    if (known.rowCount === 0) await this.ask(client, { text: `analyze (skip_locked) "${table}"` });
  }
}
