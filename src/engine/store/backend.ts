import type { Database } from './schema.ts';

/** What the store needs of a database besides SQL. On both, one transaction writes at a time, in any number of processes. */
export interface Backend {
  db: Database;
  /** Refuses a database that cannot hold our data. */
  beforeMigration?(): Promise<void>;
  /** Runs once the database is known to be ours and current. */
  afterMigration(): Promise<void>;
  /** Why search has to do without its index, if it does. */
  searchIndexFailure?: string;
  revision(db: Database): Promise<string>;
  snapshot<Result>(work: (db: Database) => Promise<Result>): Promise<Result>;
}

export const isReading = (statement: string): boolean => /^\s*(select|with)\b/i.test(statement);
