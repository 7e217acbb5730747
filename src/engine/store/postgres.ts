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
import { commitError, databaseFailure } from './failures.ts';
import { addSearchIndex } from './postgres-schema.ts';
import { SESSION_SETTINGS, Statements } from './postgres-statements.ts';
import type { Tables } from './schema.ts';
import { type Release, Turns } from './turns.ts';
import { UnfitDatabaseError } from './unfit.ts';

/** What the server calls an engine's connections. */
export const ENGINE_NAME = 'endcap';

/** Any number that other programs on the database are unlikely to lock. */
const WRITE_LOCK = 0x656e6463;
const BEGIN_WRITING = `begin; set local lock_timeout = '15s'; set local idle_in_transaction_session_timeout = '60s';
  select pg_advisory_xact_lock(${WRITE_LOCK})`;

interface Server {
  pool: pg.Pool;
  turns: Turns;
  statements: Statements;
  /** What ends a transaction. It also counts the write, once the table for that exists. */
  commit: string;
}

/** Holds a client of the pool only while it is in a transaction. */
class Connection implements DatabaseConnection {
  private client?: pg.PoolClient;
  private endTurn?: Release;

  constructor(private readonly server: Server) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const { pool, statements } = this.server;
    if (this.client) return this.watched(statements.run(this.client, query));
    if (isReading(query.sql)) return statements.run(pool, query);
    try {
      await this.begin({});
      const result = await this.executeQuery<Row>(query);
      await this.commit().catch((error: unknown) => Promise.reject(commitError(error) as Error));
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
    await this.send(this.endTurn ? BEGIN_WRITING : 'begin isolation level repeatable read read only');
  }

  async commit(): Promise<void> {
    await this.send(this.endTurn ? this.server.commit : 'commit');
    this.client?.release();
    this.client = undefined;
  }

  /** Rolls back whatever was not committed. A client that cannot even do that is thrown away. */
  async end(): Promise<void> {
    const { client, endTurn } = this;
    const rollingBack = this.send('rollback');
    this.client = this.endTurn = undefined;
    await rollingBack.then(
      () => client?.release(),
      () => client?.release(true),
    );
    endTurn?.();
  }

  private async send(text: string): Promise<void> {
    if (this.client) await this.watched(this.server.statements.ask(this.client, { text }));
  }

  /** Closes a connection that has failed, so that its rollback does not wait as long again. */
  private watched<Result>(answer: Promise<Result>): Promise<Result> {
    const { client } = this;
    return answer.catch((error: unknown) => {
      if (databaseFailure(error) === 'unreachable') client?.connection.stream.destroy();
      throw error;
    });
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

const PATIENCE_MS = 60_000;
const GIVEN_PATIENCE = /(?<=[?&])query_timeout=(\d+)/;

export function openPostgres(address: string, name = ENGINE_NAME): Backend {
  // The driver would apply it to migrations too.
  const connectionString = address.replace(GIVEN_PATIENCE, '');
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    ...{ connectionString, types, application_name: name, connectionTimeoutMillis: 5000, keepAlive: true },
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool does wait for it
    onConnect: (client) => client.query(SESSION_SETTINGS),
  });
  // A lost connection fails the query that uses it. Unheard, its event would also end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const server: Server = { pool, turns: new Turns(), statements: new Statements(), commit: 'commit' };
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
    async beforeMigration() {
      const { rows } = await sql<{ name: string }>`select current_setting('server_encoding') as name`.execute(db);
      if (rows[0]?.name !== 'UTF8') throw new UnfitDatabaseError('Encoding', address, rows[0]?.name);
    },
    async afterMigration() {
      this.searchIndexFailure = await addSearchIndex(db);
      server.statements.patience = Number(GIVEN_PATIENCE.exec(address)?.[1] ?? PATIENCE_MS);
      server.commit = 'update writes set count = count + 1; commit';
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
