import { randomUUID } from 'node:crypto';
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  type QueryResult,
  sql,
  type TransactionSettings,
} from 'kysely';
import pg from 'pg';
import { type Backend, isReading } from './backend.ts';
import { PostgresCompiler } from './dialects.ts';
import type { Tables } from './schema.ts';
import { type Release, Turns } from './turns.ts';

/** Any number that other programs on the database are unlikely to lock. */
const WRITE_LOCK = 0x656e6463;
const BEGIN_WRITING = `begin; set local lock_timeout = '15s'; set local idle_in_transaction_session_timeout = '60s';
  select pg_advisory_xact_lock(${WRITE_LOCK})`;

interface Server {
  pool: pg.Pool;
  turns: Turns;
  /** What ends a transaction. It also counts the write, once the table for that exists. */
  commit: string;
}

/** PostgreSQL's text cannot hold a NUL, and nothing stored has one. */
const withoutNul = (value: unknown): unknown => (typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value);

async function run<Row>(client: pg.Pool | pg.PoolClient, query: CompiledQuery): Promise<QueryResult<Row>> {
  // SQLite takes an empty list; PostgreSQL does not.
  const { rows, rowCount } = await client.query(
    query.sql.replaceAll(' in ()', ' in (null)'),
    query.parameters.map(withoutNul),
  );
  return { rows: rows as Row[], numAffectedRows: BigInt(rowCount ?? 0) };
}

/** Holds a client of the pool only while it is in a transaction. */
class Connection implements DatabaseConnection {
  private client?: pg.PoolClient;
  private endTurn?: Release;

  constructor(private readonly server: Server) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.client || isReading(query.sql)) return run(this.client ?? this.server.pool, query);
    try {
      await this.begin({});
      const result = await this.executeQuery<Row>(query);
      await this.commit();
      return result;
    } finally {
      await this.end();
    }
  }

  streamQuery(): never {
    throw new Error('The store reads in pages, not streams');
  }

  async begin({ accessMode }: TransactionSettings): Promise<void> {
    if (accessMode !== 'read only') this.endTurn = await this.server.turns.take();
    this.client = await this.server.pool.connect();
    await this.client.query(this.endTurn ? BEGIN_WRITING : 'begin isolation level repeatable read read only');
  }

  async commit(): Promise<void> {
    await this.client?.query(this.endTurn ? this.server.commit : 'commit');
    this.client?.release();
    this.client = undefined;
  }

  /** Rolls back whatever was not committed. A client that cannot even do that is thrown away. */
  async end(): Promise<void> {
    const { client, endTurn } = this;
    this.client = this.endTurn = undefined;
    await client?.query('rollback').then(
      () => client.release(),
      () => client.release(true),
    );
    endTurn?.();
  }
}

function createDriver(server: Server): Driver {
  return {
    init: () => Promise.resolve(),
    acquireConnection: () => Promise.resolve(new Connection(server)),
    beginTransaction: (connection, settings) => (connection as Connection).begin(settings),
    commitTransaction: (connection) => (connection as Connection).commit(),
    rollbackTransaction: (connection) => (connection as Connection).end(),
    releaseConnection: (connection) => (connection as Connection).end(),
    destroy: () => server.pool.end(),
  };
}

export function openPostgres(connectionString: string): Backend {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ connectionString, types, connectionTimeoutMillis: 5000, keepAlive: true });
  // A lost connection fails the query that uses it. Unheard, its event would also end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const server: Server = { pool, turns: new Turns(), commit: 'commit' };
  const db = new Kysely<Tables>({
    dialect: {
      createDriver: () => createDriver(server),
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresCompiler(),
      createIntrospector: (any) => new PostgresIntrospector(any),
    },
  });
  return {
    db,
    afterMigration() {
      server.commit = 'update writes set count = count + 1; commit';
      return Promise.resolve();
    },
    async revision(reader) {
      // A transaction's own writes are not counted yet.
      if (reader.isTransaction) return randomUUID();
      return (await sql<{ count: number }>`select count from writes`.execute(reader)).rows
        .map(({ count }) => count)
        .join();
    },
    snapshot: (work) => db.transaction().setAccessMode('read only').execute(work),
  };
}
