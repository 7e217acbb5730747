import { sql } from 'kysely';
import { inBatches } from './batches.ts';
import { countOf } from './count.ts';
import type { Audience, Entity, Page, Range } from './documents.ts';
import { fold } from './fold.ts';
import type { Database, Tables } from './schema.ts';

export interface VersionHead {
  entityVersion: number;
  saveCounter: number;
  isLive: boolean;
  /** It was live, and was unpublished. */
  isWithdrawn: boolean;
}

export const AUDIENCE_FLAG = { latest: 'is_latest', live: 'is_live' } as const;

export const parseEntity = (row: { document: string }): Entity => JSON.parse(row.document) as Entity;

function contentOf(entity: Entity): Pick<Tables['entities'], 'save_counter' | 'published' | 'sort_name' | 'document'> {
  return {
    save_counter: entity.Version,
    published: Number(entity.Published),
    sort_name: fold(entity.DisplayName || entity.Name),
    document: JSON.stringify(entity),
  };
}

export class EntityStore {
  constructor(private readonly db: Database) {}

  async find(id: string, which: Audience | number): Promise<Entity | undefined> {
    const query = this.db.selectFrom('entities').select('document').where('id', '=', id);
    const row = await (
      typeof which === 'number' ? query.where('entity_version', '=', which) : query.where(AUDIENCE_FLAG[which], '=', 1)
    ).executeTakeFirst();
    return row && parseEntity(row);
  }

  /** Newest first. */
  async versions(id: string): Promise<Entity[]> {
    const query = this.db.selectFrom('entities').select('document').where('id', '=', id);
    return (await query.orderBy('entity_version', 'desc').execute()).map(parseEntity);
  }

  /** The numbers of each version, newest first, without reading the documents. */
  async heads(id: string): Promise<VersionHead[]> {
    const rows = await this.db
      .selectFrom('entities')
      .select(['entity_version', 'save_counter', 'is_live', 'withdrawn'])
      .where('id', '=', id)
      .orderBy('entity_version', 'desc')
      .execute();
    return rows.map((row) => ({
      entityVersion: row.entity_version,
      saveCounter: row.save_counter,
      isLive: row.is_live === 1,
      isWithdrawn: row.withdrawn === 1,
    }));
  }

  /** In alphabetical order. */
  async ofType(type: string, audience: Audience, { skip, top }: Range): Promise<Page<Entity>> {
    const query = this.db.selectFrom('entities').where('type', '=', type).where(AUDIENCE_FLAG[audience], '=', 1);
    const rows = await query.select('document').orderBy('sort_name').orderBy('id').limit(top).offset(skip).execute();
    return { items: rows.map(parseEntity), count: await countOf(query) };
  }

  /** Entities whose latest version is not published, in alphabetical order. */
  async drafts(types: readonly string[], { skip, top }: Range): Promise<Page<Entity>> {
    const query = this.db
      .selectFrom('entities')
      .where('is_latest', '=', sql.lit(1))
      .where('is_live', '=', sql.lit(0))
      .where('type', 'in', types);
    const rows = await query.select('document').orderBy('sort_name').orderBy('id').limit(top).offset(skip).execute();
    return { items: rows.map(parseEntity), count: await countOf(query) };
  }

  /** Every id of a type, in order. */
  async idsOfType(type: string): Promise<string[]> {
    const query = this.db.selectFrom('entities').select('id').where('type', '=', type).where('is_latest', '=', 1);
    return (await query.orderBy('id').execute()).map((row) => row.id);
  }

  /** Writes one version. The database itself refuses to overwrite a published one. */
  async put(entity: Entity): Promise<void> {
    const content = contentOf(entity);
    const key = { id: entity.Id, entity_version: entity.EntityVersion };
    const written = await this.db
      .insertInto('entities')
      .values({ ...key, type: entity.Type, is_latest: 0, is_live: 0, ...content })
      .onConflict((conflict) =>
        conflict.columns(['id', 'entity_version']).doUpdateSet(content).where('entities.published', '=', 0),
      )
      .returning('id')
      .executeTakeFirst();
    if (!written) throw new Error(`Version ${entity.EntityVersion} of ${entity.Id} is published and cannot change`);
    await this.markLatestAndLive(entity.Id);
  }

  /** Writes many entities that have no version here yet. */
  async insertNew(entities: Entity[]): Promise<void> {
    const rows = entities.map((entity) => ({
      ...{ id: entity.Id, entity_version: entity.EntityVersion, type: entity.Type },
      ...{ is_latest: 1, is_live: Number(entity.Published), ...contentOf(entity) },
    }));
    for (const batch of inBatches(rows)) await this.db.insertInto('entities').values(batch).execute();
  }

  /** Leaves the entity without a live version. No document changes. */
  async withdraw(id: string): Promise<void> {
    const live = this.db.updateTable('entities').where('id', '=', id).where('is_live', '=', 1);
    await live.set({ is_live: 0, withdrawn: 1 }).execute();
  }

  async remove(id: string): Promise<void> {
    await this.db.deleteFrom('entities').where('id', '=', id).execute();
  }

  private async markLatestAndLive(id: string): Promise<void> {
    const rows = await this.db
      .selectFrom('entities')
      .select(['entity_version', 'published', 'is_latest', 'is_live', 'withdrawn'])
      .where('id', '=', id)
      .orderBy('entity_version', 'desc')
      .execute();
    const live = rows.find((row) => row.published === 1);
    for (const row of rows) {
      const flags = { is_latest: Number(row === rows[0]), is_live: Number(row === live && !row.withdrawn) };
      if (flags.is_latest === row.is_latest && flags.is_live === row.is_live) continue;
      const version = this.db
        .updateTable('entities')
        .where('id', '=', id)
        .where('entity_version', '=', row.entity_version);
      await version.set(flags).execute();
    }
  }
}
