import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import type { Database, Tables } from './schema.ts';
import { SqliteHandle } from './sqlite-handle.ts';

type Release = () => void;

/** Writers take turns on one handle. While one is at work, readers see what is committed through a second. */
class Handles {
  readonly writer: SqliteHandle;
  private reader?: SqliteHandle;
  private lastTurn: Promise<void> = Promise.resolve();
  private writers = 0;

  constructor(private readonly file: string) {
    this.writer = new SqliteHandle(file, 'writer');
  }

  async takeTurn(): Promise<Release> {
    const earlier = this.lastTurn;
    let next: Release;
    this.lastTurn = new Promise((resolve) => (next = resolve));
    this.writers++;
    await earlier;
    return () => {
      this.writers--;
      next();
    };
  }

  /** The writer is preferred, since its cache is warm. */
  forReading(): SqliteHandle {
    return this.writers === 0 ? this.writer : (this.reader ??= new SqliteHandle(this.file, 'reader'));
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
    if (/^\s*(select|with)\b/i.test(query.sql)) return this.handles.forReading().execute(query);
    const release = await this.handles.takeTurn();
    return this.handles.writer.execute<Row>(query).finally(release);
  }

  streamQuery(): never {
    throw new Error('The store reads in pages, not streams');
  }

  /** Takes the write lock at the start, so that a check and the write after it see the same data in any process. */
  async begin(): Promise<void> {
    this.release = await this.handles.takeTurn();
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

export function openSqlite(file: string): Database {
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
