import { type Expression, type RawBuilder, sql, type SqlBool } from 'kysely';
import { inBatches, readInBatches } from './batches.ts';
import { insertRows } from './bulk.ts';
import type { Audience } from './documents.ts';
import { AUDIENCE_FLAG } from './entity-store.ts';
import { either, JOIN_IN_ORDER, ROW_BY_ROW } from './dialects.ts';
import type { Database } from './schema.ts';
import { shapesOf, valuesInUse } from './shapes.ts';
import { isUnlinkedMark, noteLinked } from './unlinked.ts';

/** One indexed fact about an entity, which lists filter and sort by. */
export interface Mark {
  name: string;
  /** Compared as text. */
  value?: string;
  /** The entity that it is about, where that is not the one that it was read from. */
  about?: string;
  /** It counts only while this entity is the source of a link of this type. */
  whileLinked?: { sourceId: string; type: string };
}

export interface MarkedVersion {
  sourceId: string;
  audience: Audience;
  marks: Mark[];
}

/**
 * It is linked from a live entity, to which `branches` lead through live entities from a live one of type `root`. Lists
 * find those that are not by their `unlinkedMark`.
 */
export interface LiveWay {
  hasLiveSource: readonly string[];
  /** The type of the entities that those links start at. */
  sourceType: string;
  branches: readonly string[];
  root: string;
}

interface MarkRange {
  mark: string;
  from?: string;
  to?: string;
}

interface Below {
  below: string;
  links: readonly string[];
  /** Those of the links that lead to something with children. Naming them saves a visit to every leaf. */
  branches?: readonly string[];
}

/** A test of an entity's marks and links. Links are read as they are now, so they need no upkeep. */
export type Condition = MarkRange | LiveWay | Below | { all: Condition[] } | { any: Condition[] } | { not: Condition };

type Test = RawBuilder<SqlBool>;

/** The conditions that must all be met. */
export function requiredParts(condition: Condition): Condition[] {
  return 'all' in condition ? condition.all.flatMap(requiredParts) : [condition];
}

export function isMarkIn(audience: Audience, { mark, from, to }: MarkRange, value = sql`value`): Test {
  return sql`marks.audience = ${audience} and name = ${mark}
    ${from === undefined ? sql`` : sql`and ${value} >= ${from}`} ${to === undefined ? sql`` : sql`and ${value} <= ${to}`}`;
}

/** The `+` keeps SQLite from looking for one entity among all that have a value. */
const UNINDEXED_VALUE = either({ sqlite: sql`+value`, postgres: sql`value` });

export const MARK_COUNTS = sql`(link_type is null or exists (
  select 1 from relationships link where link.source_id = link_source_id and link.type = link_type))`;

/** The entity itself, and all that its branches lead to. */
export function groupsBelow(audience: Audience, { below, links, branches = links }: Below): RawBuilder<unknown> {
  return sql`with recursive reached (id) as (select id from entities where id = ${below} union
    select target_id from reached ${JOIN_IN_ORDER} relationships link on link.source_id = reached.id
    ${JOIN_IN_ORDER} entities on entities.id = target_id
    where link.type in (${sql.join(branches)}) and ${sql.ref(AUDIENCE_FLAG[audience])} = 1) select id from reached`;
}

function hasMark(id: Expression<string>, audience: Audience, range: MarkRange): Test {
  return sql`exists (select 1 from marks where subject_id = ${id} and ${isMarkIn(audience, range, UNINDEXED_VALUE)}
    and ${MARK_COUNTS} ${ROW_BY_ROW})`;
}

/** The ids of the live entities that a way can pass through. */
export function shownGroups({ branches, root }: LiveWay): RawBuilder<unknown> {
  return sql`with recursive shown (id) as (select id from entities where type = ${root} and is_live = 1 union
    select target_id from shown ${JOIN_IN_ORDER} relationships link on link.source_id = shown.id
    ${JOIN_IN_ORDER} entities on entities.id = target_id and is_live = 1
    where link.type in (${sql.join(branches)})) select id from shown`;
}

/** One entity is quickest tested upwards; a list walks down once for all its rows. */
function hasLiveWay(id: Expression<string>, way: LiveWay, isSingle: boolean): Test {
  const { hasLiveSource, branches, root } = way;
  const isOwn = sql`link.target_id = ${id} and link.type in (${sql.join(hasLiveSource)})`;
  if (isSingle) {
    const source = sql`${JOIN_IN_ORDER} entities on entities.id = link.source_id and is_live = 1`;
    return sql`exists (with recursive above (id, type) as (
      select entities.id, entities.type from relationships link ${source} where ${isOwn} union
      select entities.id, entities.type from above ${JOIN_IN_ORDER} relationships link on link.target_id = above.id ${source}
      where link.type in (${sql.join(branches)})) select 1 from above where type = ${root})`;
  }
  // The `|| ''` keeps the planner from probing the links once for each shown entity.
  return sql`exists (select 1 from relationships link where ${isOwn}
    and link.source_id || '' in (${shownGroups(way)}) ${ROW_BY_ROW})`;
}

export function meets(id: Expression<string>, audience: Audience, condition: Condition, isSingle = false): Test {
  const each = (parts: Condition[]): Test[] => parts.map((part) => meets(id, audience, part, isSingle));
  if ('all' in condition) return sql`(${sql.join([sql`1 = 1`, ...each(condition.all)], sql` and `)})`;
  if ('any' in condition) return sql`(${sql.join([sql`1 = 0`, ...each(condition.any)], sql` or `)})`;
  if ('not' in condition) return sql`not (${meets(id, audience, condition.not, isSingle)})`;
  if ('mark' in condition) return hasMark(id, audience, condition);
  if ('hasLiveSource' in condition) return hasLiveWay(id, condition, isSingle);
  return sql`(${id} = ${condition.below} or exists (select 1 from relationships link where link.target_id = ${id}
    and link.type in (${sql.join(condition.links)}) and link.source_id || '' in (${groupsBelow(audience, condition)}) ${ROW_BY_ROW}))`;
}

export class MarkStore {
  constructor(private readonly db: Database) {}

  /** Takes the place of all that was read from these sources before. */
  async replace(sourceIds: string[], versions: MarkedVersion[]): Promise<void> {
    for (const ids of inBatches(sourceIds)) await this.db.deleteFrom('marks').where('source_id', 'in', ids).execute();
    const rows = versions.flatMap(({ sourceId, audience, marks }) =>
      marks.map(({ name, value = '', about = sourceId, whileLinked }) => ({
        subject_id: about,
        audience,
        name,
        source_id: sourceId,
        value,
        link_source_id: whileLinked?.sourceId ?? null,
        link_type: whileLinked?.type ?? null,
      })),
    );
    await insertRows(this.db, 'marks', [...rows, ...shapesOf(rows)], { skipsKnown: true });
    await noteLinked(
      this.db,
      rows.filter(({ name }) => isUnlinkedMark(name)).map((row) => row.subject_id),
    );
  }

  async test(id: string, audience: Audience, condition: Condition): Promise<boolean> {
    const query = sql<{ met: SqlBool }>`select ${meets(sql.val(id), audience, condition, true)} as met`;
    return Boolean((await query.execute(this.db)).rows[0]?.met);
  }

  /** Those of the entities that meet the condition. */
  async passing(ids: string[], audience: Audience, condition: Condition): Promise<Set<string>> {
    const query = this.db
      .selectFrom('entities as subject')
      .select('subject.id')
      .where('subject.is_latest', '=', 1)
      .where((eb) => meets(eb.ref('subject.id'), audience, condition, true));
    const rows = await readInBatches(ids, (batch) => query.where('subject.id', 'in', batch).execute());
    return new Set(rows.map(({ id }) => id));
  }

  /** The values in use, in order. */
  async values(name: string, audience: Audience, limit: number): Promise<string[]> {
    return (await valuesInUse(name, audience, limit).execute(this.db)).rows.map((row) => row.found);
  }

  /** Entities of a type that nothing was read from yet. */
  async unmarked(type: string): Promise<string[]> {
    const query = this.db
      .selectFrom('entities')
      .select('id')
      .where((eb) => eb.and({ type, is_latest: 1 }))
      .where(sql<SqlBool>`not exists (select 1 from marks where source_id = entities.id)`);
    return (await query.execute()).map((row) => row.id);
  }
}
