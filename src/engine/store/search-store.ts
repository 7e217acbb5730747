import { type Expression, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { inBatches } from './batches.ts';
import { insertRows } from './bulk.ts';
import { countOf } from './count.ts';
import type { Audience, Entity, Page, Range } from './documents.ts';
import { parseEntity } from './entity-store.ts';
import { fold, searchWords } from './fold.ts';
import { type Condition, meets } from './mark-store.ts';
import { either } from './dialects.ts';
import type { Database, Tables } from './schema.ts';

export interface SearchText {
  /** Ids and names. Hits here rank first. */
  title: string[];
  body: string[];
}

export interface SearchQuery extends Range {
  term: string;
  types: readonly string[];
  audience: Audience;
  /** Best match first when absent. */
  order?: { by: 'name' | 'id' | { mark: string }; direction: 'asc' | 'desc' };
  where?: Condition;
}

/** The trigram index knows nothing of shorter words. */
const isIndexed = (word: string): boolean => Array.from(word).length >= 3;

export function containsWord(column: string, word: string): Expression<SqlBool> {
  return either({
    sqlite: sql`instr(${sql.ref(column)}, ${word}) > 0`,
    // Unlike `strpos`, this can use a trigram index.
    postgres: sql`${sql.ref(column)} like ${`%${word.replace(/[\\%_]/g, '\\$&')}%`}`,
  });
}

function matchesAll(words: string[]): Expression<SqlBool>[] {
  const phrases = words.filter(isIndexed).map((word) => `"${word.replaceAll('"', '""')}"`);
  const indexed = either<SqlBool>({
    sqlite: sql`hit.id in (select rowid from search_text where search_text match ${phrases.join(' ')})`,
    postgres: sql.join(
      words.filter(isIndexed).map((word) => containsWord('hit.body', word)),
      sql` and `,
    ),
  });
  const scanned = words.filter((word) => !isIndexed(word)).map((word) => containsWord('hit.body', word));
  return phrases.length > 0 ? [indexed, ...scanned] : scanned;
}

type Key = { entity_id: string; entity_version: number };
type Hits<Row = object> = SelectQueryBuilder<Tables & { hit: Tables['search_entries'] }, 'hit', Row>;

export class SearchStore {
  constructor(private readonly db: Database) {}

  index(entity: Entity, audience: Audience, text: SearchText): Promise<void> {
    return this.indexAll(audience, [{ entity, text }]);
  }

  async indexAll(audience: Audience, entries: { entity: Entity; text: SearchText }[]): Promise<void> {
    const join = (parts: string[]): string => fold([...new Set(parts)].join('\n'));
    const rows = entries.map(({ entity, text }) => ({
      entity_id: entity.Id,
      entity_version: entity.EntityVersion,
      audience,
      type: entity.Type,
      friendly_id: fold(entity.FriendlyId),
      sort_name: fold(entity.DisplayName || entity.Name),
      title: join(text.title),
      body: join([...text.title, ...text.body]),
    }));
    const ids = rows.map((row) => row.entity_id);
    await this.remove(ids, audience);
    await insertRows(this.db, 'search_entries', rows);
  }

  async remove(entityIds: string | string[], audience?: Audience): Promise<void> {
    for (const batch of inBatches([entityIds].flat())) {
      const entries = this.db.deleteFrom('search_entries').where('entity_id', 'in', batch);
      // The `|| ''` keeps the planner from walking the audience's whole index.
      await (audience ? entries.where(sql`audience || ''`, '=', audience) : entries).execute();
    }
  }

  /** The ids of all hits, in order. */
  async ids(query: Omit<SearchQuery, keyof Range>): Promise<string[]> {
    return (await this.select(query).keys.execute()).map((key) => key.entity_id);
  }

  private select({ term, types, audience, order, where }: Omit<SearchQuery, keyof Range>): {
    hits: Hits;
    keys: Hits<Key>;
  } {
    const words = searchWords(term);
    const hits = this.db
      .selectFrom('search_entries as hit')
      .where('hit.audience', '=', audience)
      .where('hit.type', 'in', types)
      .where((eb) =>
        eb.and([...matchesAll(words), ...(where ? [meets(eb.ref('hit.entity_id'), audience, where)] : [])]),
      );

    let ordered = hits.select(['hit.entity_id', 'hit.entity_version']);
    if (typeof order?.by === 'object') {
      const value = sql`(select value from marks
        where subject_id = hit.entity_id and marks.audience = ${audience} and name = ${order.by.mark})`;
      ordered = ordered.orderBy(value, (item) => item[order.direction]().nullsLast());
    } else if (order) {
      ordered = ordered.orderBy(order.by === 'id' ? 'hit.friendly_id' : 'hit.sort_name', order.direction);
    } else if (words.length > 0) {
      ordered = ordered
        .orderBy((eb) => eb('hit.friendly_id', '=', words.join(' ')), 'desc')
        .orderBy((eb) => eb.and(words.map((word) => containsWord('hit.title', word))), 'desc');
    }
    return { hits, keys: ordered.orderBy('hit.sort_name').orderBy('hit.entity_id') };
  }

  async find({ skip, top, ...search }: SearchQuery): Promise<Page<Entity>> {
    const selected = this.select(search);
    const keys = await selected.keys.limit(top).offset(skip).execute();
    const count = await countOf(selected.hits);

    // Documents are read after sorting, for the one page only.
    const items: Entity[] = [];
    for (const { entity_id: id, entity_version } of keys) {
      const query = this.db
        .selectFrom('entities')
        .select('document')
        .where((eb) => eb.and({ id, entity_version }));
      items.push(...(await query.execute()).map(parseEntity));
    }
    return { items, count };
  }
}
