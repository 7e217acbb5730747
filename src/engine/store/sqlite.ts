import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  type QueryResult,
  sql,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import { type Backend, isReading } from './backend.ts';
import type { Database, Tables } from './schema.ts';
import { SqliteHandle } from './sqlite-handle.ts';
import { type Release, Turns } from './turns.ts';

/** Writers take turns on one handle. While one is at work, readers see what is committed through a second. */
class Handles {
  readonly writer: SqliteHandle;
  private reader?: SqliteHandle;
  readonly turns = new Turns();

  constructor(private readonly file: string) {
    this.writer = new SqliteHandle(file, 'writer');
  }

  /** The writer is preferred, since its cache is warm. */
  forReading(): SqliteHandle {
    return this.turns.isFree ? this.writer : (this.reader ??= new SqliteHandle(this.file, 'reader'));
  }

  close(): void {
    this.reader?.close();
    this.writer.close();
  }
}

class Connection implements DatabaseConnection {
  private release?: Release;

  constructor(private readonly handles: Handles) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.release) return this.handles.writer.execute(query);
    if (isReading(query.sql)) return this.handles.forReading().execute(query);
    const release = await this.handles.turns.take();
    return this.handles.writer.execute<Row>(query).finally(release);
  }

  streamQuery(): never {
    throw new Error('The store reads in pages, not streams');
  }

  /** Takes the write lock at the start, so that a check and the write after it see the same data in any process. */
  async begin(): Promise<void> {
    this.release = await this.handles.turns.take();
    await this.executeQuery(CompiledQuery.raw('begin immediate'));
  }

  commit(): Promise<unknown> {
    return this.executeQuery(CompiledQuery.raw('commit'));
  }

  /** SQLite rolls back by itself on some errors, such as a full disk. */
  async rollBack(): Promise<void> {
    if (this.release && this.handles.writer.isInTransaction) await this.executeQuery(CompiledQuery.raw('rollback'));
  }

  endTurn(): void {
    this.release?.();
    this.release = undefined;
  }
}

function createDriver(handles: Handles): Driver {
  return {
    init: () => Promise.resolve(),
    acquireConnection: () => Promise.resolve(new Connection(handles)),
    beginTransaction: (connection) => (connection as Connection).begin(),
    commitTransaction: async (connection) => void (await (connection as Connection).commit()),
    rollbackTransaction: (connection) => (connection as Connection).rollBack(),
    releaseConnection: (connection) => Promise.resolve((connection as Connection).endTurn()),
    destroy: () => Promise.resolve(handles.close()),
  };
}

/** SQLite can roll back schema changes, so a migration that is cut short leaves nothing behind. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function connect(file: string): Database {
  const handles = new Handles(file);
  return new Kysely<Tables>({
    dialect: {
      createDriver: () => createDriver(handles),
      createAdapter: () => new TransactionalAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}

export function openSqlite(file: string): Backend {
  const db = connect(file);
  return {
    db,
    // This rewrites the file's header, so it waits until the file is known to be ours.
    afterMigration: async () => void (await sql`pragma journal_mode = wal`.execute(db)),
    async revision(reader) {
      const query = sql<{ mark: string }>`select handle_name() || data_version || ':' || total_changes() as mark
        from pragma_data_version`;
      return (await query.execute(reader)).rows.map(({ mark }) => mark).join();
    },
    async snapshot(work) {
      const reader = connect(file);
      try {
        await sql`pragma query_only = on`.execute(reader);
        await sql`begin`.execute(reader);
        return await work(reader);
      } finally {
        await reader.destroy();
      }
    },
  };
}
