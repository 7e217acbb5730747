import { type Kysely, sql } from 'kysely';
import { inBatches } from './batches.ts';
import type { Entity } from './documents.ts';
import { parseEntity } from './entity-store.ts';
import type { Database } from './schema.ts';

export async function createSlugTable(db: Kysely<unknown>): Promise<void> {
  await sql`create table slugs (
    kind text not null, scope text not null, slug text not null, entity_id text not null, part_id text not null,
    primary key (entity_id, part_id), unique (kind, slug, scope))`.execute(db);
}

export interface SlugOwner {
  entityId: string;
  partId: string;
}

/** A slug is unique within its kind and scope. The scope '' overlaps every other. */
export interface SlugClaim extends SlugOwner {
  kind: string;
  scope: string;
  slug: string;
}

/** The names that entities and their parts have in addresses. */
export class SlugStore {
  constructor(private readonly db: Database) {}

  async of({ entityId, partId }: SlugOwner): Promise<string | undefined> {
    const query = this.db.selectFrom('slugs').select('slug').where('entity_id', '=', entityId);
    return (await query.where('part_id', '=', partId).executeTakeFirst())?.slug;
  }

  owner(kind: string, scope: string, slug: string): Promise<SlugOwner | undefined> {
    const query = this.db
      .selectFrom('slugs')
      .select(['entity_id as entityId', 'part_id as partId'])
      .where((eb) => eb.and({ kind, slug }));
    return (scope ? query.where('scope', 'in', [scope, '']) : query).executeTakeFirst();
  }

  /** The parts of an entity that have a slug; '' is the entity itself. */
  async partIdsOf(entityId: string): Promise<string[]> {
    const rows = await this.db.selectFrom('slugs').select('part_id').where('entity_id', '=', entityId).execute();
    return rows.map((row) => row.part_id);
  }

  /** Passes over a slug that is taken in the very same scope. Gives the part ids of those it added. */
  async add(claims: SlugClaim[]): Promise<string[]> {
    const rows = claims.map(({ entityId, partId, ...name }) => ({ ...name, entity_id: entityId, part_id: partId }));
    const added: string[] = [];
    for (const batch of inBatches(rows)) {
      const insert = this.db
        .insertInto('slugs')
        .values(batch)
        .onConflict((conflict) => conflict.doNothing());
      added.push(...(await insert.returning('part_id').execute()).map((row) => row.part_id));
    }
    return added;
  }

  async removeAllOf(entityId: string): Promise<void> {
    await this.db.deleteFrom('slugs').where('entity_id', '=', entityId).execute();
  }

  /** Some live entities that have no slug yet. */
  async lacking(types: readonly string[], top: number): Promise<Entity[]> {
    const rows = await this.db
      .selectFrom('entities')
      .select('document')
      .where('type', 'in', types)
      .where('is_live', '=', 1)
      .where(sql<boolean>`not exists (select 1 from slugs where entity_id = entities.id and part_id = '')`)
      .orderBy('type')
      .orderBy('sort_name')
      .orderBy('id')
      .limit(top)
      .execute();
    return rows.map(parseEntity);
  }
}
