import { insertRows } from './bulk.ts';
import { countOf } from './count.ts';
import type { Page, Range } from './documents.ts';
import type { Database } from './schema.ts';

/** What happened, as term keys, so that each reader gets it in their own language. */
export interface HistoryEvent {
  term: string;
  /** Values for the term's placeholders. Each is a list of term keys, read out as a list. */
  labels?: Record<string, string[]>;
  /** Values that are shown as they are. */
  values?: Record<string, string>;
  /** Instants, shown in the reader's zone. */
  times?: Record<string, string>;
  comment?: string;
}

export interface HistoryEntry {
  entityId: string;
  entityVersion: number;
  happenedAt: string;
  userName: string;
  event: HistoryEvent;
}

export class HistoryStore {
  constructor(private readonly db: Database) {}

  add(entries: HistoryEntry | HistoryEntry[]): Promise<void> {
    const rows = [entries].flat().map((entry) => ({
      entity_id: entry.entityId,
      entity_version: entry.entityVersion,
      happened_at: entry.happenedAt,
      user_name: entry.userName,
      event: JSON.stringify(entry.event),
    }));
    return insertRows(this.db, 'history', rows);
  }

  async page(entityId: string, { skip, top }: Range): Promise<Page<HistoryEntry>> {
    const count = await countOf(this.db.selectFrom('history').where('entity_id', '=', entityId));
    return { items: await this.recent(entityId, top, skip), count };
  }

  /** Newest first. */
  async recent(entityId: string, limit: number, skip = 0): Promise<HistoryEntry[]> {
    const query = this.db.selectFrom('history').selectAll().where('entity_id', '=', entityId);
    return (await query.orderBy('id', 'desc').limit(limit).offset(skip).execute()).map((row) => ({
      entityId,
      entityVersion: row.entity_version,
      happenedAt: row.happened_at,
      userName: row.user_name,
      event: JSON.parse(row.event) as HistoryEvent,
    }));
  }
}
