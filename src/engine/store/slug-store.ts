import { type Kysely, sql } from 'kysely';
import { inBatches, readInBatches } from './batches.ts';
import { insertRows } from './bulk.ts';
import type { Entity } from './documents.ts';
import { parseEntity } from './entity-store.ts';
import { changeSchema } from './dialects.ts';
import type { Database } from './schema.ts';

export async function createSlugTable(db: Kysely<unknown>): Promise<void> {
  await changeSchema(db, [
    `create table slugs (
    kind text not null, scope text not null, slug text not null, entity_id text not null, part_id text not null,
    primary key (entity_id, part_id), unique (kind, slug, scope))`,
  ]);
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

  /** The parts of these entities that have a slug; '' is an entity itself. */
  ownersAmong(entityIds: string[]): Promise<SlugOwner[]> {
    const query = this.db.selectFrom('slugs').select(['entity_id as entityId', 'part_id as partId']);
    return readInBatches(entityIds, (batch) => query.where('entity_id', 'in', batch).execute());
  }

  /** Those of the slugs that are in use, in any scope. */
  async taken(kind: string, slugs: string[]): Promise<string[]> {
    const query = this.db.selectFrom('slugs').select('slug').where('kind', '=', kind);
    return (await readInBatches(slugs, (batch) => query.where('slug', 'in', batch).execute())).map((row) => row.slug);
  }

  /** Passes over a slug that is taken in the very same scope. */
  add(claims: SlugClaim[]): Promise<void> {
    const rows = claims.map(({ kind, scope, slug, entityId, partId }) => ({
      kind,
      scope,
      slug,
      entity_id: entityId,
      part_id: partId,
    }));
    return insertRows(this.db, 'slugs', rows, { skipsKnown: true });
  }

  async removeAllOf(entityIds: string[]): Promise<void> {
    for (const ids of inBatches(entityIds)) await this.db.deleteFrom('slugs').where('entity_id', 'in', ids).execute();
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
