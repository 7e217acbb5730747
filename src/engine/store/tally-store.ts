import { ReceiptStore } from './receipt-store.ts';
import type { Database } from './schema.ts';

const SCOPE = 'sign-in-tallies';

export interface Tally {
  /** When it lapses, in milliseconds. */
  until: number;
  count: number;
}

/** Counts of sign-in attempts. They are receipts whose text begins with the time, so that lapsed ones sort first. */
export class TallyStore {
  private readonly receipts: ReceiptStore;

  constructor(private readonly db: Database) {
    this.receipts = new ReceiptStore(db);
  }

  async find(key: string, now: number): Promise<Tally | undefined> {
    const [until = 0, count = 0] = (await this.receipts.find<number[]>(SCOPE, key)) ?? [];
    return until > now ? { until, count } : undefined;
  }

  put(key: string, { until, count }: Tally): Promise<void> {
    return count > 0 ? this.receipts.put(SCOPE, [key], [until, count]) : this.receipts.remove(SCOPE, key);
  }

  async removeLapsed(now: number): Promise<void> {
    await this.db.deleteFrom('receipts').where('scope', '=', SCOPE).where('value', '<', `[${now}`).execute();
  }
}
