import { type Insertable, type RawBuilder, sql } from 'kysely';
import { containsWord, JOIN_IN_ORDER } from './dialects.ts';
import type { Audience } from './documents.ts';
import { LONGEST_SORT_KEY } from './postgres-schema.ts';
import type { Tables } from './schema.ts';
import { isUnlinkedMark } from './unlinked.ts';

// No index leads to the entities that lack a mark. So what one source says about one subject is stored once more, as a
// mark whose value lists the names: its shape. Few shapes differ, and those without a name lead to all that lack it.

type MarkRow = Insertable<Tables['marks']>;

const SHAPE = '';
/** In the shape of what an entity says about itself. Every marked entity has one such. */
const OWN = '*';
const ALL = 2 ** 31 - 1;

/** Of rows with the same subject, audience and source. Only the first link counts; `?` marks names that need another. */
function shapeOf(rows: [MarkRow, ...MarkRow[]]): MarkRow {
  const linkOf = ({ link_source_id, link_type }: MarkRow): string => [link_source_id, link_type].join();
  const model = rows.find((row) => row.link_type) ?? rows[0];
  const names = rows.map((row) => (!row.link_type || linkOf(row) === linkOf(model) ? row.name : `${row.name}?`));
  const own = model.subject_id === model.source_id ? [OWN] : [];
  return { ...model, name: SHAPE, value: ['', ...own, ...names.sort(), linkOf(model)].join('\n') };
}

export function shapesOf(rows: MarkRow[]): MarkRow[] {
  const groups = new Map<string, [MarkRow, ...MarkRow[]]>();
  for (const row of rows.filter(({ name }) => !isUnlinkedMark(name))) {
    const key = `${row.subject_id}\n${row.audience}\n${row.source_id}`;
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()].map(shapeOf);
}

/** The values in use of one mark, as `found`. It leaps from each to the next, however many entities share one. */
export function valuesInUse(name: string, audience: Audience, limit: number): RawBuilder<{ found: string }> {
  const after = (value: RawBuilder<unknown>): RawBuilder<unknown> =>
    sql`(select min(value) from marks where name = ${name} and audience = ${audience} and value > ${value})`;
  return sql`with recursive used (found, place) as (select ${after(sql`''`)}, 1 union all
    select ${after(sql`found`)}, place + 1 from used where found is not null and place < ${limit})
    select found from used where found is not null order by place`;
}

/** The ids of all marked entities that have the mark `has` and none of `lacks`, among some others. */
export function mayLack(audience: Audience, lacks: string[], has = OWN): RawBuilder<unknown> {
  const isShape = sql`name = ${SHAPE} and audience = ${audience} and value = found`;
  const lacksAll = sql.join(
    lacks.map((name) => sql`not ${containsWord('found', `\n${name}\n`)}`),
    sql` and `,
  );
  const isLinkGone = sql`exists (select 1 from (select link_source_id, link_type from marks where ${isShape} limit 1) one
    where link_type is not null and not exists (
      select 1 from relationships link where link.source_id = link_source_id and link.type = link_type))`;
  // PostgreSQL cuts a long shape short, which may then have any name.
  const fitting = sql`select found from (${valuesInUse(SHAPE, audience, ALL)}) shape
    where length(found) >= ${LONGEST_SORT_KEY} or (${containsWord('found', `\n${has}`)} and (${lacksAll} or ${isLinkGone}))`;
  return sql`select subject_id as id from (${fitting} limit ${ALL}) fitting ${JOIN_IN_ORDER} marks on ${isShape}`;
}
