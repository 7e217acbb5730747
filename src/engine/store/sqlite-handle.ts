import { setTimeout as pause } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import type { CompiledQuery, QueryResult } from 'kysely';

const MOST_PREPARED = 500;
const LONGEST_WAIT = 15_000;
/** For many rows at once: room for the pages that they touch, and fewer copies of each from the log into the file. */
const BULK_SETTINGS = ['temp_store = memory', 'cache_size = -48000', 'wal_autocheckpoint = 20000'];

const isBusy = (error: unknown): boolean => error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');

/** One open handle on the file. It waits for other processes without blocking this one. */
export class SqliteHandle {
  private readonly database: Sqlite.Database;
  private readonly prepared = new Map<string, Sqlite.Statement>();

  constructor(file: string, name: 'reader' | 'writer') {
    this.database = new Sqlite(file, { timeout: LONGEST_WAIT });
    try {
      // An acknowledged save must outlive a power cut.
      this.database.pragma('synchronous = full');
      this.database.pragma('busy_timeout = 0');
      for (const setting of BULK_SETTINGS) this.database.pragma(setting);
      this.database.function('handle_name', () => name);
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  get isInTransaction(): boolean {
    return this.database.inTransaction;
  }

  async execute<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    for (let giveUpAt = 0; ; await pause(1)) {
      try {
        return this.executeOnce(query);
      } catch (error) {
        giveUpAt ||= Date.now() + LONGEST_WAIT;
        if (!isBusy(error) || Date.now() > giveUpAt) throw error;
      }
    }
  }

  close(): void {
    this.database.close();
  }

  private executeOnce<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const statement = this.statement(sql);
    if (statement.reader) return { rows: statement.all(parameters) as Row[] };
    const { changes, lastInsertRowid } = statement.run(parameters);
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
  }

  private statement(sql: string): Sqlite.Statement {
    const known = this.prepared.get(sql);
    if (known) return known;
    if (this.prepared.size >= MOST_PREPARED) this.prepared.clear();
    const statement = this.database.prepare(sql);
    // A pragma may take effect when it is prepared, not when it runs.
    if (!sql.startsWith('pragma')) this.prepared.set(sql, statement);
    return statement;
  }
}
