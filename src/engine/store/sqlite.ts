import Sqlite from 'better-sqlite3';
import { CompiledQuery, type DatabaseConnection, Kysely, SqliteAdapter, SqliteDialect, SqliteDriver } from 'kysely';
import type { Database, Tables } from './schema.ts';

/** Takes the write lock at the start, so that a check and the write after it see the same data in any process. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/** SQLite can roll back schema changes, so a migration that is cut short leaves nothing behind. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

export function openSqlite(file: string): Database {
  const database = new Sqlite(file, { timeout: 15_000 });
  // An acknowledged save must outlive a power cut.
  database.pragma('synchronous = full');
  const stock = new SqliteDialect({ database });
  return new Kysely<Tables>({
    dialect: {
      createDriver: () => new ImmediateDriver({ database }),
      createAdapter: () => new TransactionalAdapter(),
      createQueryCompiler: () => stock.createQueryCompiler(),
      createIntrospector: (db) => stock.createIntrospector(db),
    },
  });
}
