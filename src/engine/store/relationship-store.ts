import { type Compilable, sql } from 'kysely';
import { inBatches, readInBatches } from './batches.ts';
import { runInBulk } from './bulk.ts';
import { runCompiled } from './compiled.ts';
import { countOf } from './count.ts';
import { JOIN_IN_ORDER } from './dialects.ts';
import type { Audience, Entity, Page, Range } from './documents.ts';
import { AUDIENCE_FLAG, isTargetShown, parseEntity } from './entity-store.ts';
import type { Database } from './schema.ts';
import { SharedReads } from './shared-reads.ts';
import { noteLinked, noteUnlinked } from './unlinked.ts';

export interface Relationship {
  type: string;
  sourceId: string;
  targetId: string;
}

export interface PlacedRelationship extends Relationship {
  position?: number;
}

const targetsOf = (links: Relationship[]): string[] => links.map(({ targetId }) => targetId);

/** Relationships are shared by all versions of their entities, and keep the order they were added in. */
export class RelationshipStore {
  private readonly shared: SharedReads;

  constructor(private readonly db: Database) {
    this.shared = new SharedReads(db);
  }

  /** False when it was there already. */
  async add({ type, sourceId, targetId }: Relationship): Promise<boolean> {
    const next = this.db
      .selectFrom('relationships')
      .select((eb) => eb(eb.fn.coalesce(eb.fn.max('position'), eb.lit(0)), '+', 1).as('position'))
      .where('source_id', '=', sourceId)
      .where('type', '=', type);
    const added = await this.db
      .insertInto('relationships')
      .values({ type, source_id: sourceId, target_id: targetId, position: next })
      .onConflict((conflict) => conflict.doNothing())
      .returning('position')
      .executeTakeFirst();
    if (added) await noteLinked(this.db, [targetId]);
    return added !== undefined;
  }

  /** Adds those that are not there yet. Those without a position come last, in their order. */
  async addAll(links: PlacedRelationship[]): Promise<void> {
    const rows = links.map(({ type, sourceId, targetId, position = null }, index) => [
      type,
      sourceId,
      targetId,
      position,
      index + 1,
    ]);
    const build = (batch: typeof rows): Compilable => {
      const values = sql.join(batch.map((row) => sql`(${sql.join(row)})`));
      const insert = sql`insert into relationships (type, source_id, target_id, position)
        select column1, column2, column3, coalesce(cast(column4 as integer), cast(column5 as integer) +
          (select coalesce(max(position), 0) from relationships where source_id = column2 and type = column1))
        from (values ${values}) as link where true on conflict do nothing`;
      return { compile: () => insert.compile(this.db) };
    };
    await runInBulk(this.db, { name: 'links', build, parameters: (row) => row }, rows);
    await noteLinked(this.db, targetsOf(links));
  }

  /** 0 where there is no such link. */
  async lastPosition(sourceId: string, type: string): Promise<number> {
    const query = this.db
      .selectFrom('relationships')
      .select('position')
      .where((eb) => eb.and({ source_id: sourceId, type }));
    return (await query.orderBy('position', 'desc').limit(1).executeTakeFirst())?.position ?? 0;
  }

  /** Writes many at once, in their order. Their sources must have none of that type yet. */
  async insertNew(links: Relationship[]): Promise<void> {
    const rows = links.map(({ type, sourceId, targetId }, position) => ({
      type,
      source_id: sourceId,
      target_id: targetId,
      position,
    }));
    for (const batch of inBatches(rows)) await this.db.insertInto('relationships').values(batch).execute();
    await noteLinked(this.db, targetsOf(links));
  }

  /** False when it was not there. */
  async remove({ type, sourceId, targetId }: Relationship): Promise<boolean> {
    const { numDeletedRows } = await this.db
      .deleteFrom('relationships')
      .where((eb) => eb.and({ type, source_id: sourceId, target_id: targetId }))
      .executeTakeFirst();
    if (numDeletedRows > 0n) await noteUnlinked(this.db, [{ type, target_id: targetId }]);
    return numDeletedRows > 0n;
  }

  async removeAllOf(entityIds: string | string[]): Promise<void> {
    const links = this.db.deleteFrom('relationships');
    for (const batch of inBatches([entityIds].flat())) {
      await links.where('target_id', 'in', batch).execute();
      await noteUnlinked(
        this.db,
        await links.where('source_id', 'in', batch).returning(['type', 'target_id']).execute(),
      );
    }
  }

  /** Everything that has one of these entities at that end, in no order. */
  ofAll(end: 'source' | 'target', ids: string[]): Promise<Relationship[]> {
    const query = this.db
      .selectFrom('relationships')
      .select(['type', 'source_id as sourceId', 'target_id as targetId']);
    return readInBatches(ids, (batch) => query.where(`${end}_id`, 'in', batch).execute());
  }

  /** Everything that starts at an entity, by type and then in order. */
  from(sourceId: string, types?: readonly string[]): Promise<Relationship[]> {
    return this.list('source_id', sourceId, types);
  }

  /** Everything that points at an entity. */
  to(targetId: string, types?: readonly string[]): Promise<Relationship[]> {
    return this.list('target_id', targetId, types);
  }

  /** The types of which at least one link starts at an entity. */
  async typesFrom(sourceId: string): Promise<string[]> {
    const query = this.db.selectFrom('relationships').select('type').distinct().where('source_id', '=', sourceId);
    return (await query.execute()).map(({ type }) => type);
  }

  /** One page of the entities that `sourceId` points at. */
  async targets(sourceId: string, type: string, audience: Audience, { skip, top }: Range): Promise<Page<Entity>> {
    const links = this.db
      .selectFrom('relationships')
      .where((eb) => eb.and({ source_id: sourceId, type }))
      .where(isTargetShown(audience));
    const count = await countOf(links);
    const size = Math.min(top, count - skip);
    if (size <= 0) return { items: [], count };
    // A page in the second half is nearer to the end.
    const following = count - skip - size;
    const direction = following < skip ? 'desc' : 'asc';
    const ordered = links
      .select(['target_id', 'position'])
      .orderBy('position', direction)
      .orderBy('target_id', direction);
    const page = ordered.limit(size).offset(Math.min(skip, following));
    const query = sql<{ document: string }>`select document from ${page} link
      ${JOIN_IN_ORDER} entities on entities.id = link.target_id where ${sql.ref(AUDIENCE_FLAG[audience])} = 1
      order by position, target_id`;
    return { items: (await query.execute(this.db)).rows.map(parseEntity), count };
  }

  private async list(end: 'source_id' | 'target_id', id: string, types?: readonly string[]): Promise<Relationship[]> {
    const rows = await this.shared.rowsOf(`${end} ${types?.join()}`, id, (ids) =>
      runCompiled(this.db, `links by ${end} ${ids.length} ${types?.length}`, [...ids, ...(types ?? [])], () => {
        const query = this.db
          .selectFrom('relationships')
          .select([`${end} as id`, 'type', 'source_id', 'target_id'])
          .where(end, 'in', ids)
          .orderBy('type')
          .orderBy(end === 'source_id' ? 'position' : 'source_id');
        return types ? query.where('type', 'in', types) : query;
      }),
    );
    return rows.map((row) => ({ type: row.type, sourceId: row.source_id, targetId: row.target_id }));
  }
}
