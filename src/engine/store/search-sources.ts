import { type Expression, type RawBuilder, sql, type SqlBool } from 'kysely';
import { countUpTo } from './count.ts';
import { either, JOIN_IN_ORDER } from './dialects.ts';
import type { Audience } from './documents.ts';
import { type Condition, groupsBelow, isMarkIn, requiredParts } from './mark-store.ts';
import type { Database } from './schema.ts';

/** Sources that are larger than this count as equally large. */
const MOST_PROBED = 12_000;

export const ALL_ENTRIES = sql`search_entries hit`;

/** An index that leads to every hit, and to as few other entries as it can. */
interface Source {
  /** One row for each entry that it leads to, roughly. */
  candidates: RawBuilder<unknown>;
  /** A `from` clause that names them `hit`. */
  entries: RawBuilder<unknown>;
}

export function containsWord(column: string, word: string): Expression<SqlBool> {
  return either({
    sqlite: sql`instr(${sql.ref(column)}, ${word}) > 0`,
    // Unlike `strpos`, this can use a trigram index.
    postgres: sql`${sql.ref(column)} like ${`%${word.replace(/[\\%_]/g, '\\$&')}%`}`,
  });
}

function byWords(words: string[]): Source[] {
  // The trigram index knows nothing of shorter words.
  const indexed = words.filter((word) => Array.from(word).length >= 3);
  if (indexed.length === 0) return [];
  const phrases = indexed.map((word) => `"${word.replaceAll('"', '""')}"`).join(' ');
  const found = sql`select rowid as id from search_text where search_text match ${phrases}`;
  const tests = indexed.map((word) => containsWord('body', word));
  const candidates = either({
    sqlite: found,
    postgres: sql`select id from search_entries where ${sql.join(tests, sql` and `)}`,
  });
  const entries = either({
    sqlite: sql`(${found}) found cross join search_entries hit on hit.id = found.id`,
    postgres: ALL_ENTRIES,
  });
  return [{ candidates, entries }];
}

function byIds(candidates: RawBuilder<unknown>): Source {
  const entries = sql`(select distinct id from (${candidates}) listed) found
    ${JOIN_IN_ORDER} search_entries hit on hit.entity_id = found.id`;
  return { candidates, entries };
}

function byCondition(audience: Audience, condition: Condition): Source[] {
  if ('mark' in condition)
    return [byIds(sql`select subject_id as id from marks where ${isMarkIn(audience, condition)}`)];
  if (!('below' in condition)) return [];
  const linked = sql`select target_id as id from (${groupsBelow(audience, condition)}) parent
    ${JOIN_IN_ORDER} relationships link on link.source_id = parent.id where link.type in (${sql.join(condition.links)})
    union all select id from entities where id = ${condition.below}`;
  return [byIds(linked)];
}

/** The `from` clause with the fewest entries to test. SQLite cannot tell by itself how rare a word or a value is. */
export async function narrowestSource(
  db: Database,
  audience: Audience,
  words: string[],
  where: Condition,
): Promise<RawBuilder<unknown>> {
  const sources = [...requiredParts(where).flatMap((part) => byCondition(audience, part)), ...byWords(words)];
  let best = { entries: sources.at(-1)?.entries ?? ALL_ENTRIES, size: MOST_PROBED };
  for (const { candidates, entries } of sources.length > 1 ? sources : []) {
    const size = await countUpTo(db, candidates, best.size);
    if (size < best.size) best = { entries, size };
  }
  return best.entries;
}
