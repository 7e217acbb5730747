import { sql } from 'kysely';
import { AccountStore } from './account-store.ts';
import type { Backend } from './backend.ts';
import { EntityStore } from './entity-store.ts';
import { commitError, databaseFailure } from './failures.ts';
import { FileStore } from './file-store.ts';
import { HistoryStore } from './history-store.ts';
import { JobStore } from './job-store.ts';
import { ListingStore } from './listing-store.ts';
import { MarkStore } from './mark-store.ts';
import { MediaStore } from './media-store.ts';
import { migrate } from './migrations.ts';
import { ReceiptStore } from './receipt-store.ts';
import { RelationshipStore } from './relationship-store.ts';
import { ReviewStore } from './review-store.ts';
import { RunNoteStore } from './run-note-store.ts';
import { RunStore } from './run-store.ts';
import type { Database } from './schema.ts';
import { SearchStore } from './search-store.ts';
import { SlugStore } from './slug-store.ts';
import { openSqlite } from './sqlite.ts';
import { TreeStore } from './tree-store.ts';

export const isPostgresAddress = (address: string): boolean => /^postgres(ql)?:\/\//i.test(address);

export class Store {
  readonly entities: EntityStore;
  readonly relationships: RelationshipStore;
  readonly trees: TreeStore;
  readonly marks: MarkStore;
  readonly search: SearchStore;
  readonly slugs: SlugStore;
  readonly listings: ListingStore;
  readonly history: HistoryStore;
  readonly reviews: ReviewStore;
  readonly jobs: JobStore;
  readonly runs: RunStore;
  readonly runNotes: RunNoteStore;
  readonly files: FileStore;
  readonly receipts: ReceiptStore;
  readonly accounts: AccountStore;
  readonly media: MediaStore;

  private constructor(
    private readonly db: Database,
    private readonly backend: Backend,
  ) {
    this.entities = new EntityStore(db);
    this.relationships = new RelationshipStore(db);
    this.trees = new TreeStore(db);
    this.marks = new MarkStore(db);
    this.search = new SearchStore(db);
    this.slugs = new SlugStore(db);
    this.listings = new ListingStore(db);
    this.history = new HistoryStore(db);
    this.reviews = new ReviewStore(db);
    this.jobs = new JobStore(db);
    this.runs = new RunStore(db);
    this.runNotes = new RunNoteStore(db);
    this.files = new FileStore(db);
    this.receipts = new ReceiptStore(db);
    this.accounts = new AccountStore(db);
    this.media = new MediaStore(db);
  }

  /** Opens a SQLite file, which it creates, or a PostgreSQL database, and brings it to the current format. */
  static async open(address: string): Promise<Store> {
    const backend = isPostgresAddress(address)
      ? (await import('./postgres.ts')).openPostgres(address)
      : openSqlite(address);
    try {
      await backend.beforeMigration?.();
      await migrate(backend.db);
      await backend.afterMigration();
    } catch (error) {
      await backend.db.destroy();
      throw error;
    }
    return new Store(backend.db, backend);
  }

  get searchIndexFailure(): string | undefined {
    return this.backend.searchIndexFailure;
  }

  /** All of `work` is stored, or none of it. Inside a transaction this joins it. */
  transaction<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    if (this.db.isTransaction) return work(this);
    let isCommitting = false;
    const ended = this.db.transaction().execute(async (trx) => {
      const result = await work(new Store(trx, this.backend));
      isCommitting = true;
      return result;
    });
    return ended.catch((error: unknown) => {
      throw isCommitting ? commitError(error) : error;
    });
  }

  /** Like `transaction`, but inside one it undoes only its own writes when `work` throws. */
  async attempt<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    if (!this.db.isTransaction) return this.transaction(work);
    await sql`savepoint attempt`.execute(this.db);
    try {
      const result = await work(this);
      await sql`release savepoint attempt`.execute(this.db);
      return result;
    } catch (error) {
      // The whole transaction is lost then, and its savepoints may be gone.
      if (databaseFailure(error)) throw error;
      await sql`rollback to savepoint attempt`.execute(this.db);
      await sql`release savepoint attempt`.execute(this.db);
      throw error;
    }
  }

  /** `work` reads the data of one moment, however long it takes, and keeps no writer waiting. It cannot write. */
  snapshot<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    return this.db.isTransaction ? work(this) : this.backend.snapshot((db) => work(new Store(db, this.backend)));
  }

  /** Differs after any write, by this process or another. Comparable only with this store's earlier answers. */
  revision(): Promise<string> {
    return this.backend.revision(this.db);
  }

  async ping(): Promise<void> {
    await sql`select 1 from kysely_migration`.execute(this.db);
  }

  close(): Promise<void> {
    return this.db.destroy();
  }
}
