import { type RawBuilder, sql } from 'kysely';
import { fold, searchWords } from '../../protocol/fold.ts';
import { inBatches } from './batches.ts';
import { insertRows } from './bulk.ts';
import { countUpTo } from './count.ts';
import type { Audience, Entity, Page, Range } from './documents.ts';
import { EntityStore } from './entity-store.ts';
import { type Condition, requiredParts } from './mark-store.ts';
import type { Database } from './schema.ts';
import { hitsIn, orderOf, type Search, type SearchOrder, sortKeys, type Stretch, stretchesOf } from './search-order.ts';
import { narrowestSource } from './search-sources.ts';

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
  order?: SearchOrder;
  where?: Condition;
  /** Allows `hasMore` in place of an exact count of very many hits. */
  mayStopCounting?: boolean;
}

/** Up to this many hits are counted and sorted. More are read in order from an index. */
const MOST_SORTED = 1000;

function searchOf({ term, types, audience, order, where = { all: [] } }: Omit<SearchQuery, keyof Range>): Search {
  return { words: searchWords(term), types, audience, order, where };
}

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
    const search = searchOf(query);
    return this.idsIn(sql`${await this.hits(search)} order by ${sortKeys(search)}`);
  }

  async find(query: SearchQuery): Promise<Page<Entity>> {
    const { items: ids, ...size } = await this.pageOfIds(query);
    const entities = await new EntityStore(this.db).findAll(ids, query.audience);
    return { items: ids.flatMap((id) => entities.get(id) ?? []), ...size };
  }

  private async pageOfIds({ skip, top, mayStopCounting, ...query }: SearchQuery): Promise<Page<string>> {
    const search = searchOf(query);
    const hits = await this.hits(search);
    const countAll = (): Promise<number> => countUpTo(this.db, sql`select 1 ${hits}`);
    // Without a filter, an index gives the exact count.
    const total = search.words.length + requiredParts(search.where).length === 0 ? await countAll() : undefined;
    if (total === undefined || total <= MOST_SORTED) {
      const title = search.words.length > 0 ? sql`, hit.title` : sql``;
      const first = sql`select hit.entity_id, hit.friendly_id, hit.sort_name ${title} ${hits} limit ${MOST_SORTED + 1}`;
      // Without the second limit, SQLite would sort all hits and apply the first afterwards.
      const ids = await this.idsIn(sql`from (${first}) hit order by ${sortKeys(search)} limit ${MOST_SORTED + 1}`);
      if (ids.length <= MOST_SORTED) return { items: ids.slice(skip, skip + top), count: ids.length };
    }
    const stretches = await stretchesOf(this.db, search);
    const [only, other] = stretches;
    if (only && !other && total !== undefined && skip > total / 2) {
      // A page in the second half is nearer to the end.
      const size = Math.max(0, Math.min(top, total - skip));
      const range = { skip: Math.max(0, total - skip - size), top: size };
      return {
        items: (await this.walk([{ ...only, isDescending: !only.isDescending }], range)).reverse(),
        count: total,
      };
    }
    const ids = await this.walk(stretches, { skip, top: top + 1 });
    const items = ids.slice(0, top);
    if (total === undefined && mayStopCounting && ids.length > top)
      return { items, count: Math.max(MOST_SORTED, skip + top), hasMore: true };
    const isLastPage = ids.length > 0 && ids.length <= top;
    return { items, count: total ?? (isLastPage ? skip + ids.length : await countAll()) };
  }

  private async walk(stretches: Stretch[], { skip, top }: Range): Promise<string[]> {
    const ids: string[] = [];
    for (const { rows, ...order } of stretches) {
      const found = await this.idsIn(sql`${rows} order by ${orderOf(order)} limit ${top - ids.length} offset ${skip}`);
      ids.push(...found);
      if (ids.length === top) break;
      if (skip > 0) skip = found.length > 0 ? 0 : skip - (await countUpTo(this.db, sql`select 1 ${rows}`));
    }
    return ids;
  }

  private async hits(search: Search): Promise<RawBuilder<unknown>> {
    const { entries, untested } = await narrowestSource(this.db, search.audience, search.words, search.where);
    return hitsIn(entries, { ...search, where: untested });
  }

  private async idsIn(rows: RawBuilder<unknown>): Promise<string[]> {
    const found = await sql<{ entity_id: string }>`select hit.entity_id ${rows}`.execute(this.db);
    return found.rows.map((row) => row.entity_id);
  }
}
