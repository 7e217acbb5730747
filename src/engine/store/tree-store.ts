import { sql } from 'kysely';
import type { Audience } from './documents.ts';
import { AUDIENCE_FLAG, isTargetShown } from './entity-store.ts';
import type { Relationship } from './relationship-store.ts';
import { either, JOIN_IN_ORDER } from './dialects.ts';
import type { Database } from './schema.ts';

export interface TreeLinks {
  branches: readonly string[];
  leaves: readonly string[];
}

export interface NodeSize {
  id: string;
  /** Different leaves, at any depth. */
  leaves: number;
  /** There are more leaves than that. */
  hasMore: boolean;
  hasBranches: boolean;
}

/** Leaves under several branches must be told apart, which is slow, so the nodes of one call share this many. */
const [MOST_TOLD_APART, FEWEST_FOR_A_NODE] = [10_000, 1000];

/** Relationships read as a tree. None of this reads a document. */
export class TreeStore {
  constructor(private readonly db: Database) {}

  async sizes(ids: string[], { branches, leaves }: TreeLinks, audience: Audience): Promise<NodeSize[]> {
    if (ids.length === 0) return [];
    const isShown = isTargetShown(audience);
    const isLeaf = sql`type in (${sql.join(leaves)}) and ${isShown}`;
    const most = FEWEST_FOR_A_NODE * Math.max(1, Math.floor(MOST_TOLD_APART / FEWEST_FOR_A_NODE / ids.length));
    const roots = either({
      sqlite: sql`select value, value from json_each(${JSON.stringify(ids)})`,
      postgres: sql`select value collate "C", value collate "C" from unnest(${ids}::text[]) as value`,
    });
    const query = sql<{ id: string; nodes: number; leaves: number }>`with recursive reached (root, id) as (
        ${roots} union
        select root, target_id from reached ${JOIN_IN_ORDER} relationships on source_id = reached.id
        where type in (${sql.join(branches)}) and ${isShown})
      select top.id, nodes, case when nodes = 1
        then (select count(*) from relationships where source_id = top.id and ${isLeaf})
        else (select count(*) from (select distinct target_id from reached ${JOIN_IN_ORDER} relationships
          on source_id = reached.id where root = top.id and ${isLeaf} limit ${most + 1}) below) end as leaves
      from (select root as id, count(*) as nodes from reached group by root) top`;
    return (await query.execute(this.db)).rows.map(({ id, nodes, leaves: found }) => {
      const hasMore = nodes > 1 && found > most;
      return { id, leaves: hasMore ? most : found, hasMore, hasBranches: nodes > 1 };
    });
  }

  /** How many targets come before this one; 0 when it is not there. */
  async indexOf({ type, sourceId, targetId }: Relationship, audience: Audience): Promise<number> {
    const query = sql<{ before: number }>`select count(*) as "before" from relationships link
      ${JOIN_IN_ORDER} entities on entities.id = target_id
      where source_id = ${sourceId} and link.type = ${type} and ${sql.ref(AUDIENCE_FLAG[audience])} = 1 and position < (
        select position from relationships where source_id = ${sourceId} and type = ${type} and target_id = ${targetId})`;
    return (await query.execute(this.db)).rows[0]?.before ?? 0;
  }

  /** Gives a link that exists the place `index` among its siblings, or the last place. */
  async place({ type, sourceId, targetId }: Relationship, index: number): Promise<void> {
    const key = { type, source_id: sourceId };
    const others = this.db
      .selectFrom('relationships')
      .where((eb) => eb.and(key))
      .where('target_id', '<>', targetId);
    const next = await others.select('position').orderBy('position').limit(1).offset(index).executeTakeFirst();
    const { last } = await others.select(sql<number>`coalesce(max(position), 0)`.as('last')).executeTakeFirstOrThrow();
    const position = next?.position ?? last + 1;
    const siblings = this.db.updateTable('relationships').where((eb) => eb.and(key));
    await siblings
      .where('position', '>=', position)
      .set((eb) => ({ position: eb('position', '+', 1) }))
      .execute();
    await siblings.where('target_id', '=', targetId).set({ position }).execute();
  }
}
