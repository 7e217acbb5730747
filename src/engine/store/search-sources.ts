import { type RawBuilder, sql } from 'kysely';
import { countUpTo } from './count.ts';
import { containsWord, either, isPostgres, isShortWord, JOIN_IN_ORDER } from './dialects.ts';
import type { Audience } from './documents.ts';
import { mayFail } from './failing.ts';
import { type Condition, groupsBelow, isMarkIn, MARK_COUNTS, requiredParts } from './mark-store.ts';
import type { Database } from './schema.ts';
import { entriesWithWords, type IndexedColumn, placesOfShortWord } from './word-indexes.ts';

/** Sources that are larger than this count as equally large. */
const MOST_PROBED = 12_000;
const MOST_TITLES_SORTED = 1000;
const MOST_SHORT_WORDS = 3;

export const ALL_ENTRIES = sql`search_entries hit`;

const BY_ENTITY = either({ sqlite: sql`indexed by search_entries_by_entity`, postgres: sql`` });

/** An index that leads to every hit, and to as few other entries as it can. */
interface Source {
  /** One row for each entry that it leads to, roughly. */
  candidates: RawBuilder<unknown>;
  /** A `from` clause that names them `hit`. */
  entries: RawBuilder<unknown>;
  /** What all of them meet, and need not be tested for. */
  ensures?: Condition;
}

const entriesIn = (found: RawBuilder<unknown>): RawBuilder<unknown> =>
  sql`(${found}) found cross join search_entries hit on hit.id = found.id`;

function byLongWords(column: IndexedColumn, audience: Audience, words: string[]): Source[] {
  const long = words.filter((word) => !isShortWord(word));
  if (long.length === 0) return [];
  const found = entriesWithWords(column, audience, long);
  const tests = long.map((word) => containsWord(column, word));
  const candidates = either({
    sqlite: found,
    postgres: sql`select id from search_entries where ${sql.join(tests, sql` and `)}`,
  });
  return [{ candidates, entries: either({ sqlite: entriesIn(found), postgres: ALL_ENTRIES }) }];
}

/** PostgreSQL's index knows nothing of these. */
function byShortWords(db: Database, column: IndexedColumn, words: string[]): Source[] {
  return (isPostgres(db) ? [] : words.filter(isShortWord).slice(0, MOST_SHORT_WORDS)).map((word) => {
    const candidates = placesOfShortWord(column, word);
    return { candidates, entries: entriesIn(sql`select distinct id from (${candidates})`) };
  });
}

function byIds(candidates: RawBuilder<unknown>): Source {
  const entries = sql`(select distinct id from (${candidates}) listed) found
    ${JOIN_IN_ORDER} search_entries hit ${BY_ENTITY} on hit.entity_id = found.id`;
  return { candidates, entries };
}

function byCondition(audience: Audience, condition: Condition): Source[] {
  if ('mark' in condition) {
    const marked = sql`select subject_id as id from marks where ${isMarkIn(audience, condition)} and ${MARK_COUNTS}`;
    return [{ ...byIds(marked), ensures: condition }];
  }
  if (!('below' in condition)) return [];
  const linked = sql`select target_id as id from (${groupsBelow(audience, condition)}) parent
    ${JOIN_IN_ORDER} relationships link on link.source_id = parent.id where link.type in (${sql.join(condition.links)})
    union all select id from entities where id = ${condition.below}`;
  return [byIds(linked)];
}

function byFailure(audience: Audience, where: Condition): Source[] {
  return requiredParts(where).flatMap((part) => {
    const ids = 'not' in part && mayFail(audience, part.not);
    return ids ? [byIds(ids)] : [];
  });
}

/** Undefined where each leads to `most` entries or more. */
async function smallest(db: Database, sources: Source[], most: number): Promise<Source | undefined> {
  let best: Source | undefined;
  for (const source of sources) {
    const size = await countUpTo(db, source.candidates, most);
    if (size < most) [best, most] = [source, size];
  }
  return best;
}

/** The `from` clause with the fewest entries to test. SQLite cannot tell by itself how rare a word or a value is. */
export async function narrowestSource(
  db: Database,
  audience: Audience,
  words: string[],
  where: Condition,
): Promise<{ entries: RawBuilder<unknown>; untested: Condition }> {
  const sure = [
    ...requiredParts(where).flatMap((part) => byCondition(audience, part)),
    ...byLongWords('body', audience, words),
  ];
  // These can be slower than reading every entry.
  const ifRare = [...byShortWords(db, 'body', words), ...byFailure(audience, where)];
  const hasChoice = sure.length > 1 || ifRare.length > 0;
  const best = hasChoice ? await smallest(db, [...sure, ...ifRare], MOST_PROBED) : undefined;
  const { entries = ALL_ENTRIES, ensures } = best ?? sure.at(-1) ?? {};
  return { entries, untested: { all: requiredParts(where).filter((part) => part !== ensures) } };
}

/** For the entries whose titles have the words. Where those are many, a walk through all soon finds a page of them. */
export async function titleSource(db: Database, audience: Audience, words: string[]): Promise<RawBuilder<unknown>> {
  const sources = isPostgres(db) ? [] : [...byLongWords('title', audience, words), ...byShortWords(db, 'title', words)];
  return (await smallest(db, sources, MOST_TITLES_SORTED))?.entries ?? ALL_ENTRIES;
}
