import { type Expression, type RawBuilder, sql, type SqlBool } from 'kysely';
import { containsWord, either, JOIN_IN_ORDER } from './dialects.ts';
import type { Audience } from './documents.ts';
import { type Condition, isMarkIn, meets, requiredParts } from './mark-store.ts';
import type { Database } from './schema.ts';
import { ALL_ENTRIES, titleSource } from './search-sources.ts';

export interface SearchOrder {
  by: 'name' | 'id' | { mark: string };
  direction: 'asc' | 'desc';
}

export interface Search {
  words: string[];
  types: readonly string[];
  audience: Audience;
  order?: SearchOrder;
  where: Condition;
}

type Piece = RawBuilder<unknown>;
type Test = Expression<SqlBool>;

/** Hits that come one after another in some index. */
export interface Stretch {
  rows: Piece;
  /** The columns that order them, all in one direction. */
  keys: Piece[];
  isDescending: boolean;
}

const NAME_KEYS = [sql`hit.sort_name`, sql`hit.entity_id`];
const ID_KEYS = [sql`hit.friendly_id`, sql`hit.entity_id`];
const BY_NAME = sql.join(NAME_KEYS);
const HIT = sql.ref<string>('hit.entity_id');

const allOf = (tests: Test[]): Test => sql`(${sql.join([sql`1 = 1`, ...tests], sql` and `)})`;
const holds = (column: string, words: string[]): Test => allOf(words.map((word) => containsWord(column, word)));
const isTheId = (words: string[]): Test => sql`hit.friendly_id = ${words.join(' ')}`;

/** With `byType`, SQLite may start from the index of types and ids. `first` is tested before the conditions. */
export function hitsIn(from: Piece, search: Search, byType = from === ALL_ENTRIES, first: Test[] = []): Piece {
  const { words, types, audience, where } = search;
  const type = either({ sqlite: byType ? sql`hit.type` : sql`+hit.type`, postgres: sql`hit.type` });
  return sql`from ${from} where hit.audience = ${audience} and ${type} in (${sql.join(types)})
    and ${allOf([...first, holds('hit.body', words), meets(HIT, audience, where)])}`;
}

export function orderOf({ keys, isDescending }: Omit<Stretch, 'rows'>): Piece {
  return sql.join(keys.map((key) => (isDescending ? sql`${key} desc` : key)));
}

/** For sorting hits that are at hand. */
export function sortKeys({ words, audience, order }: Search): Piece {
  if (!order)
    return words.length > 0 ? sql`${isTheId(words)} desc, ${holds('hit.title', words)} desc, ${BY_NAME}` : BY_NAME;
  const isDescending = order.direction === 'desc';
  if (typeof order.by === 'string') return orderOf({ keys: order.by === 'id' ? ID_KEYS : NAME_KEYS, isDescending });
  return sql`(select value from marks where subject_id = hit.entity_id and ${isMarkIn(audience, order.by)})
    ${sql.raw(order.direction)} nulls last, ${BY_NAME}`;
}

function byName(search: Search, ...first: Test[]): Stretch {
  return { rows: hitsIn(ALL_ENTRIES, search, false, first), keys: NAME_KEYS, isDescending: false };
}

/** The `+` has SQLite sort these few, and not walk the index of names. */
function sortedByName(rows: Piece): Stretch {
  const keys = NAME_KEYS.map((key) => either({ sqlite: sql`+${key}`, postgres: key }));
  return { rows, keys, isDescending: false };
}

async function byMatch(db: Database, search: Search): Promise<Stretch[]> {
  const { words } = search;
  const [isOther, isInTitle] = [sql<SqlBool>`not ${isTheId(words)}`, holds('hit.title', words)];
  const titles = await titleSource(db, search.audience, words);
  // The body holds the title, so it need not be read.
  const withoutBody = { ...search, words: [] };
  return [
    sortedByName(hitsIn(ALL_ENTRIES, search, true, [isTheId(words)])),
    titles === ALL_ENTRIES
      ? byName(withoutBody, isInTitle, isOther)
      : sortedByName(hitsIn(titles, withoutBody, false, [isInTitle, isOther])),
    byName(search, sql`not ${isInTitle}`, isOther),
  ];
}

/** Those with the same value go by id, since an import gives thousands the same time. */
function byMark(search: Search, { mark }: { mark: string }, isDescending: boolean): Stretch[] {
  const required = requiredParts(search.where).find((part) => 'mark' in part && part.mark === mark);
  const marked = sql`(select subject_id, value from marks where ${isMarkIn(search.audience, { ...required, mark })}) sorted
    ${JOIN_IN_ORDER} search_entries hit on hit.entity_id = sorted.subject_id`;
  return [
    { rows: hitsIn(marked, search), keys: [sql`sorted.value`, sql`sorted.subject_id`], isDescending },
    ...(required ? [] : [byName(search, meets(HIT, search.audience, { not: { mark } }))]),
  ];
}

/** All hits in order, for when they are too many to sort: a page of them is soon found by walking an index. */
export async function stretchesOf(db: Database, search: Search): Promise<Stretch[]> {
  const { words, order } = search;
  if (!order) return words.length > 0 ? byMatch(db, search) : [byName(search)];
  const isDescending = order.direction === 'desc';
  if (typeof order.by === 'object') return byMark(search, order.by, isDescending);
  const isById = order.by === 'id';
  return [{ rows: hitsIn(ALL_ENTRIES, search, isById), keys: isById ? ID_KEYS : NAME_KEYS, isDescending }];
}
