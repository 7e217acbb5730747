import { sql } from 'kysely';
import { countOf } from './count.ts';
import type { Audience, Entity, Page, Range } from './documents.ts';
import { AUDIENCE_FLAG, parseEntity } from './entity-store.ts';
import { asJsonb, either } from './dialects.ts';
import type { Database } from './schema.ts';

export interface Listing {
  sourceId: string;
  type: string;
  audience: Audience;
  /** An entity is left out when this component of it has one of these fields set to false. */
  component: string;
  switches: readonly string[];
}

/** Lists that leave entities out by their content, so that pages are full and counts are right. */
export class ListingStore {
  constructor(private readonly db: Database) {}

  async page({ sourceId, type, audience, component, switches }: Listing, { skip, top }: Range): Promise<Page<Entity>> {
    const values = switches.map((name) => sql`json_extract(part.value, ${`$.${name}`})`);
    const switchedOff = switches.map((name) => JSON.stringify([{ Type: component, [name]: false }]));
    const isShown = either<boolean>({
      sqlite: sql`not exists (select 1 from json_each(document, '$.Components') as part
        where json_extract(part.value, '$.Type') = ${component} and 0 in (${sql.join(values)}))`,
      postgres: sql`not coalesce(${asJsonb('document')} -> 'Components' @> any (${switchedOff}::jsonb[]), false)`,
    });
    const query = this.db
      .selectFrom('relationships')
      .innerJoin('entities', 'entities.id', 'relationships.target_id')
      .where('source_id', '=', sourceId)
      .where('relationships.type', '=', type)
      .where(AUDIENCE_FLAG[audience], '=', 1)
      .where(isShown);
    const rows = await query.select('document').orderBy('position').limit(top).offset(skip).execute();
    return { items: rows.map(parseEntity), count: await countOf(query) };
  }
}
