import { type RawBuilder, sql } from 'kysely';
import { JOIN_IN_ORDER } from './dialects.ts';
import type { Audience } from './documents.ts';
import { type Condition, type LiveWay, shownGroups } from './mark-store.ts';
import { mayLack } from './shapes.ts';
import { unlinkedMark } from './unlinked.ts';

type Ids = RawBuilder<unknown>;

const alternatives = (condition: Condition): Condition[] =>
  'any' in condition ? condition.any.flatMap(alternatives) : [condition];

const isAnyValue = (condition: Condition): condition is { mark: string } =>
  'mark' in condition && condition.from === undefined && condition.to === undefined;

function withoutLiveWay(audience: Audience, way: LiveWay): Ids {
  const { hasLiveSource: types, sourceType } = way;
  const hidden = sql`select id from entities where type = ${sourceType} and id not in (${shownGroups(way)})`;
  return sql`select subject_id as id from marks where audience = ${audience} and name in (${sql.join(types.map(unlinkedMark))})
    union all select target_id from (${hidden}) hidden ${JOIN_IN_ORDER} relationships link on link.source_id = hidden.id
    where link.type in (${sql.join(types)})`;
}

/** The ids of all marked entities that fail a condition, among some others. Undefined where only testing each can tell. */
export function mayFail(audience: Audience, condition: Condition): Ids | undefined {
  if ('hasLiveSource' in condition) return withoutLiveWay(audience, condition);
  if ('all' in condition) {
    const sets = condition.all.map((part) => mayFail(audience, part));
    return sets.length > 0 && !sets.includes(undefined) ? sql.join(sets, sql` union all `) : undefined;
  }
  const parts = alternatives(condition);
  const lacks = parts.filter(isAnyValue).map(({ mark }) => mark);
  const has = parts.flatMap((part) => ('not' in part && 'mark' in part.not ? part.not.mark : []));
  return lacks.length > 0 ? mayLack(audience, lacks, has[0]) : undefined;
}
