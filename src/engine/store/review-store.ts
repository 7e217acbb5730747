import { type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { fold, searchWords } from '../../protocol/fold.ts';
import { readInBatches } from './batches.ts';
import type { Page, Range } from './documents.ts';
import { containsWord, asJsonb, either } from './dialects.ts';
import type { Database, Tables } from './schema.ts';

/** A version, or a part of one, that waits for someone. */
export interface Review {
  entityId: string;
  entityVersion: number;
  /** '' for the entity itself. */
  partId: string;
  page: string;
  queue: string;
  /** Who put it in the queue, when, and with which words. */
  userName: string;
  since: string;
  comment: string;
  /** Those who had a hand in it. */
  people: string[];
  searchText: string;
}

export interface ReviewFilter {
  userName: string;
  /** `own` keeps what the user had a hand in; `others` keeps the rest. */
  queues: { page: string; queue: string; whose: 'all' | 'own' | 'others' }[];
  term?: string;
}

const parse = (row: { review: string }): Review => JSON.parse(row.review) as Review;

export class ReviewStore {
  constructor(private readonly db: Database) {}

  async of(entityIds: string | string[]): Promise<Review[]> {
    const query = this.db.selectFrom('reviews').select('review');
    return (await readInBatches([entityIds].flat(), (ids) => query.where('entity_id', 'in', ids).execute())).map(parse);
  }

  async replace(entityId: string, reviews: Review[]): Promise<void> {
    await this.db.deleteFrom('reviews').where('entity_id', '=', entityId).execute();
    for (const review of reviews) {
      const { page, queue, since, searchText } = review;
      const row = { entity_id: entityId, page, queue, since, search_text: fold(searchText) };
      await this.db
        .insertInto('reviews')
        .values({ ...row, review: JSON.stringify(review) })
        .execute();
    }
  }

  /** Each queue by itself is counted from the index. */
  async count(filter: ReviewFilter): Promise<number> {
    const placeOf = ({ page, queue }: ReviewFilter['queues'][number]): string => JSON.stringify([page, queue]);
    const counts = [...new Set(filter.queues.map(placeOf))].map((place) => {
      const queues = filter.queues.filter((queue) => placeOf(queue) === place);
      return this.matching({ ...filter, queues }).select(sql`count(*)`.as('count'));
    });
    const query = sql<{ count: number }>`select ${sql.join([sql`0`, ...counts], sql` + `)} as count`;
    return (await query.execute(this.db)).rows[0]?.count ?? 0;
  }

  /** What has waited longest comes first. */
  async find(filter: ReviewFilter, { skip, top }: Range): Promise<Page<Review>> {
    const ordered = this.matching(filter).select('review').orderBy('since').orderBy('entity_id');
    return { items: (await ordered.limit(top).offset(skip).execute()).map(parse), count: await this.count(filter) };
  }

  private matching({ userName, queues, term = '' }: ReviewFilter): SelectQueryBuilder<Tables, 'reviews', object> {
    const isOwn = either<SqlBool>({
      // The index holds this very expression, and looking for the text first spares most rows the parsing.
      sqlite: sql`(instr(json_extract(review, '$.people'), ${JSON.stringify(userName)}) > 0
        and exists (select 1 from json_each(json_extract(review, '$.people')) where value = ${userName}))`,
      postgres: sql`${asJsonb('review')} -> 'people' ? ${userName}`,
    });
    return this.db
      .selectFrom('reviews')
      .where((eb) =>
        eb.or(
          queues.map(({ page, queue, whose }) =>
            eb.and([eb.and({ page, queue }), ...{ all: [], own: [isOwn], others: [eb.not(isOwn)] }[whose]]),
          ),
        ),
      )
      .where((eb) => eb.and(searchWords(term).map((word) => containsWord('search_text', word))));
  }
}
