import { type Compilable, sql } from 'kysely';
import { inBatches, readInBatches } from './batches.ts';
import { runInBulk } from './bulk.ts';
import { countOf } from './count.ts';
import type { Audience, Entity, Page, Range } from './documents.ts';
import { AUDIENCE_FLAG, parseEntity } from './entity-store.ts';
import type { Database } from './schema.ts';

export interface Relationship {
  type: string;
  sourceId: string;
  targetId: string;
}

/** Relationships are shared by all versions of their entities, and keep the order they were added in. */
export class RelationshipStore {
  constructor(private readonly db: Database) {}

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
    return added !== undefined;
  }

  /** Adds those that are not there yet, in their order. */
  addAll(links: Relationship[]): Promise<void> {
    const rows = links.map((link, index) => ({ link, step: index + 1 }));
    const build = (batch: typeof rows): Compilable =>
      this.db
        .insertInto('relationships')
        .values(
          batch.map(({ link: { type, sourceId, targetId }, step }) => ({
            ...{ type, source_id: sourceId, target_id: targetId },
            position: sql<number>`(select coalesce(max(position), 0) from relationships
              where source_id = ${sourceId} and type = ${type}) + ${step}`,
          })),
        )
        .onConflict((conflict) => conflict.doNothing());
    const parameters = ({ link: { type, sourceId, targetId }, step }: (typeof rows)[number]): unknown[] => [
      type,
      sourceId,
      targetId,
      sourceId,
      type,
      step,
    ];
    return runInBulk(this.db, { name: 'links', build, parameters }, rows);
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
  }

  /** False when it was not there. */
  async remove({ type, sourceId, targetId }: Relationship): Promise<boolean> {
    const { numDeletedRows } = await this.db
      .deleteFrom('relationships')
      .where((eb) => eb.and({ type, source_id: sourceId, target_id: targetId }))
      .executeTakeFirst();
    return numDeletedRows > 0n;
  }

  async removeAllOf(entityIds: string | string[]): Promise<void> {
    for (const batch of inBatches([entityIds].flat()))
      for (const end of ['source_id', 'target_id'] as const)
        await this.db.deleteFrom('relationships').where(end, 'in', batch).execute();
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

  /** One page of the entities that `sourceId` points at. */
  async targets(sourceId: string, type: string, audience: Audience, { skip, top }: Range): Promise<Page<Entity>> {
    const query = this.db
      .selectFrom('relationships')
      .innerJoin('entities', 'entities.id', 'relationships.target_id')
      .where('source_id', '=', sourceId)
      .where('relationships.type', '=', type)
      .where(AUDIENCE_FLAG[audience], '=', 1);
    const rows = await query.select('document').orderBy('position').limit(top).offset(skip).execute();
    return { items: rows.map(parseEntity), count: await countOf(query) };
  }

  private list(end: 'source_id' | 'target_id', id: string, types?: readonly string[]): Promise<Relationship[]> {
    const query = this.db
      .selectFrom('relationships')
      .select(['type', 'source_id as sourceId', 'target_id as targetId'])
      .where(end, '=', id)
      .orderBy('type')
      .orderBy(end === 'source_id' ? 'position' : 'source_id');
    return (types ? query.where('type', 'in', types) : query).execute();
  }
}
