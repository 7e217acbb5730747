import { type Expression, type Insertable, type RawBuilder, sql, type SqlBool } from 'kysely';
import { fold } from '../../protocol/fold.ts';
import { inBatches, readInBatches } from './batches.ts';
import { insertRows } from './bulk.ts';
import { runCompiled } from './compiled.ts';
import { countOf } from './count.ts';
import { containsWord } from './dialects.ts';
import type { Audience, Entity, Page, Range } from './documents.ts';
import type { Database, Tables } from './schema.ts';
import { SharedReads } from './shared-reads.ts';

export interface VersionHead {
  entityVersion: number;
  saveCounter: number;
  isLive: boolean;
  /** It was live, and was unpublished. */
  isWithdrawn: boolean;
}

export const AUDIENCE_FLAG = { latest: 'is_latest', live: 'is_live' } as const;

/** Whether an audience sees the target of a link. A link goes with its target, which always has a latest version. */
export function isTargetShown(audience: Audience): RawBuilder<boolean> {
  return audience === 'latest' ? sql`1 = 1` : sql`exists (select 1 from entities where id = target_id and is_live = 1)`;
}

export const parseEntity = (row: { document: string }): Entity => JSON.parse(row.document) as Entity;

const CONTENT = ['save_counter', 'published', 'sort_name', 'document'] as const;

const LATER =
  'select 1 from entities later where later.id = entities.id and later.entity_version > entities.entity_version';
const IS_LATEST = sql.raw(`case when exists (${LATER}) then 0 else 1 end`);
const IS_LIVE = sql.raw(
  `case when published = 0 or withdrawn = 1 or exists (${LATER} and later.published = 1) then 0 else 1 end`,
);

function rowOf(entity: Entity, is_latest: number, is_live: number): Insertable<Tables['entities']> {
  return {
    id: entity.Id,
    entity_version: entity.EntityVersion,
    type: entity.Type,
    is_latest,
    is_live,
    save_counter: entity.Version,
    published: Number(entity.Published),
    sort_name: fold(entity.DisplayName || entity.Name),
    document: JSON.stringify(entity),
  };
}

export class EntityStore {
  private readonly shared: SharedReads;

  constructor(private readonly db: Database) {
    this.shared = new SharedReads(db);
  }

  async find(id: string, which: Audience | number): Promise<Entity | undefined> {
    const [column, value] =
      typeof which === 'number' ? (['entity_version', which] as const) : [AUDIENCE_FLAG[which], 1];
    const [row] = await this.shared.rowsOf(`${column} ${value}`, id, (ids) =>
      runCompiled(this.db, `entities by ${column} ${ids.length}`, [...ids, value], () =>
        this.db.selectFrom('entities').select(['id', 'document']).where('id', 'in', ids).where(column, '=', value),
      ),
    );
    return row && parseEntity(row);
  }

  /** By id. What is not there is left out. */
  async findAll(ids: string[], audience: Audience): Promise<Map<string, Entity>> {
    const query = this.db.selectFrom('entities').select('document').where(AUDIENCE_FLAG[audience], '=', 1);
    const rows = await readInBatches(ids, (batch) => query.where('id', 'in', batch).execute());
    return new Map(rows.map(parseEntity).map((entity) => [entity.Id, entity]));
  }

  /** The next latest versions, in the order of their ids, whose documents hold a word. */
  async mentioning(word: string, afterId: string, top: number): Promise<Entity[]> {
    const query = this.db
      .selectFrom('entities')
      .select('document')
      .where('id', '>', afterId)
      .where('is_latest', '=', 1);
    return (await query.where('document', 'like', `%${word}%`).orderBy('id').limit(top).execute()).map(parseEntity);
  }

  /** Of the entities that mention a word, how many have any of these texts in the JSON of their latest or live version. */
  async countHolding(word: string, texts: string[]): Promise<number> {
    if (texts.length === 0) return 0;
    const holds = (text: string): Expression<SqlBool> => containsWord('document', text);
    const holders = this.db
      .selectFrom('entities')
      .select('id')
      .distinct()
      .where((eb) => eb.or([eb('is_latest', '=', 1), eb('is_live', '=', 1)]))
      .where('document', 'like', `%${word}%`)
      // In batches, since SQLite limits the depth of an expression.
      .where((eb) => eb.or(inBatches(texts).map((batch) => eb.or(batch.map(holds)))));
    return countOf(this.db.selectFrom(holders.as('holders')));
  }

  /** Newest first. */
  async versions(id: string): Promise<Entity[]> {
    const query = this.db.selectFrom('entities').select('document').where('id', '=', id);
    return (await query.orderBy('entity_version', 'desc').execute()).map(parseEntity);
  }

  /** The numbers of each version, newest first, without reading the documents. */
  async heads(id: string): Promise<VersionHead[]> {
    const read = async (ids: string[]): Promise<{ id: string; heads: VersionHead[] }[]> =>
      [...(await this.headsOfAll(ids))].map(([own, heads]) => ({ id: own, heads }));
    const [found] = await this.shared.rowsOf('heads', id, read);
    return [...(found?.heads ?? [])];
  }

  async headsOfAll(ids: string[]): Promise<Map<string, VersionHead[]>> {
    const rows = await readInBatches([...new Set(ids)], (batch) =>
      runCompiled(this.db, `heads ${batch.length}`, batch, () =>
        this.db
          .selectFrom('entities')
          .select(['id', 'entity_version', 'save_counter', 'is_live', 'withdrawn'])
          .where('id', 'in', batch),
      ),
    );
    const heads = new Map<string, VersionHead[]>();
    // Asked for this order, SQLite would take the index that does not cover the query.
    for (const row of rows.sort((left, right) => right.entity_version - left.entity_version)) {
      const own = heads.get(row.id) ?? [];
      own.push({
        entityVersion: row.entity_version,
        saveCounter: row.save_counter,
        isLive: row.is_live === 1,
        isWithdrawn: row.withdrawn === 1,
      });
      heads.set(row.id, own);
    }
    return heads;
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

  /** Writes one version. */
  put(entity: Entity): Promise<void> {
    return this.putAll([entity]);
  }

  /** Writes one version of each. The database itself refuses to overwrite a published one. */
  async putAll(entities: Entity[]): Promise<void> {
    for (const batch of inBatches(entities)) {
      const written = await this.db
        .insertInto('entities')
        .values(batch.map((entity) => rowOf(entity, 0, 0)))
        .onConflict((conflict) =>
          conflict
            .columns(['id', 'entity_version'])
            .doUpdateSet((eb) => Object.fromEntries(CONTENT.map((column) => [column, eb.ref(`excluded.${column}`)])))
            .where('entities.published', '=', 0),
        )
        .returning('id')
        .execute();
      const ids = new Set(written.map(({ id }) => id));
      const kept = batch.find(({ Id }) => !ids.has(Id));
      if (kept) throw new Error(`Version ${kept.EntityVersion} of ${kept.Id} is published and cannot change`);
      await this.markLatestAndLive([...ids]);
    }
  }

  /** Writes many entities that have no version here yet. */
  insertNew(entities: Entity[]): Promise<void> {
    const rows = entities.map((entity) => rowOf(entity, 1, Number(entity.Published)));
    return insertRows(this.db, 'entities', rows);
  }

  /** Removes the drafts that follow a stored version, and gives it the save counter of `entity`. Its content stays. */
  async dropDraftsAfter({ Id, EntityVersion, Version }: Entity): Promise<void> {
    const later = this.db.deleteFrom('entities').where('id', '=', Id).where('entity_version', '>', EntityVersion);
    await later.where('published', '=', 0).execute();
    const document = JSON.stringify({ ...(await this.find(Id, EntityVersion)), Version });
    const own = this.db.updateTable('entities').where('id', '=', Id).where('entity_version', '=', EntityVersion);
    await own.set({ save_counter: Version, document }).execute();
    await this.markLatestAndLive([Id]);
  }

  /** Leaves the entity without a live version. No document changes. */
  async withdraw(id: string): Promise<void> {
    const live = this.db.updateTable('entities').where('id', '=', id).where('is_live', '=', 1);
    await live.set({ is_live: 0, withdrawn: 1 }).execute();
  }

  async remove(ids: string | string[]): Promise<void> {
    for (const batch of inBatches([ids].flat()))
      await this.db.deleteFrom('entities').where('id', 'in', batch).execute();
  }

  private async markLatestAndLive(ids: string[]): Promise<void> {
    const query = sql`update entities set is_latest = ${IS_LATEST}, is_live = ${IS_LIVE}
      where id in (${sql.join(ids)}) and (is_latest <> ${IS_LATEST} or is_live <> ${IS_LIVE})`;
    await query.execute(this.db);
  }
}
