import type { Kysely } from 'kysely';
import { inBatches } from './batches.ts';
import { changeSchema } from './dialects.ts';
import type { Database } from './schema.ts';

export async function createReceiptTable(db: Kysely<unknown>): Promise<void> {
  await changeSchema(db, [
    `create table receipts (
    scope text not null, key text not null, value text not null, primary key (scope, key))`,
  ]);
}

/** What a job has done already, as JSON by key. Unlike a run's notes, receipts are kept for good. */
export class ReceiptStore {
  constructor(private readonly db: Database) {}

  /** The caller knows what its own scope holds. */
  async find<Value>(scope: string, key: string): Promise<Value | undefined> {
    const query = this.db.selectFrom('receipts').select('value');
    const row = await query.where((eb) => eb.and({ scope, key })).executeTakeFirst();
    return row && (JSON.parse(row.value) as Value);
  }

  async all<Value>(scope: string): Promise<Map<string, Value>> {
    const rows = await this.db.selectFrom('receipts').select(['key', 'value']).where('scope', '=', scope).execute();
    return new Map(rows.map(({ key, value }) => [key, JSON.parse(value) as Value]));
  }

  /** Gives each of `keys` this value. */
  async put(scope: string, keys: string[], value: unknown): Promise<void> {
    const content = { value: JSON.stringify(value) };
    for (const batch of inBatches(keys)) {
      await this.db
        .insertInto('receipts')
        .values(batch.map((key) => ({ scope, key, ...content })))
        .onConflict((conflict) => conflict.columns(['scope', 'key']).doUpdateSet(content))
        .execute();
    }
  }

  async remove(scope: string, key: string): Promise<void> {
    await this.db
      .deleteFrom('receipts')
      .where((eb) => eb.and({ scope, key }))
      .execute();
  }
}
