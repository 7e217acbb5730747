import {
  type Context,
  createEntity,
  type Entity,
  refuse,
  type Relationship,
  sameName,
  saveEdit,
} from '../../../core/index.ts';
import { CATALOG } from '../../catalog/index.ts';
import {
  type Batch,
  type Effect,
  IMPORTED,
  type ImportOptions,
  sameContent,
  type Tally,
  type Warnings,
} from '../../transfer/index.ts';
import { friendlyIdOf, isAt, placeOf, RECORD, SET, SET_TO_CATALOG, SET_TO_RECORD } from '../model.ts';
import { isOffered, saveRecord } from '../records.ts';
import { catalogs } from '../sets.ts';
import { INVENTORY_LEVEL } from './shapes.ts';

/** The records whose set, item and variant exist. With none of its items here, the archive came too early. */
async function placeable(ctx: Context, records: Entity[], setIds: Set<string>, warnings: Warnings): Promise<Entity[]> {
  const kept: Entity[] = [];
  let hasAnyItem = records.length === 0;
  for (const record of records) {
    const place = placeOf(record);
    const isSold = (await isOffered(ctx, place, 'latest')) || (await isOffered(ctx, place, 'live'));
    hasAnyItem ||= isSold;
    if (!isSold) warnings.add('StockWithoutItem', record.FriendlyId);
    else if (!setIds.has(place.setId)) warnings.add('StockWithoutSet', record.FriendlyId);
    else kept.push(record);
  }
  if (!hasAnyItem) throw refuse('invalid', 'transfer.errors.CatalogFirst');
  return kept;
}

/** A record's own references say which set it is in, so only the links to catalogs are news. */
async function assignCatalogs(
  ctx: Context,
  links: Relationship[],
  setIds: Set<string>,
  warnings: Warnings,
): Promise<number> {
  let added = 0;
  for (const { type, sourceId, targetId } of links.filter((link) => !sameName(link.type, SET_TO_RECORD))) {
    const catalog = await ctx.store.entities.find(targetId, 'latest');
    const current = await catalogs.ownerIdOf(ctx, friendlyIdOf(targetId));
    if (!sameName(type, SET_TO_CATALOG)) warnings.add('OtherInventoryLinks', type);
    else if (catalog?.Type !== CATALOG || !setIds.has(sourceId))
      warnings.add('DanglingLinks', `${sourceId} → ${targetId}`);
    else if (!current) added += Number(await ctx.store.relationships.add({ type: SET_TO_CATALOG, sourceId, targetId }));
    else if (current !== sourceId) warnings.add('AssignmentsKept', `${catalog.FriendlyId} → ${friendlyIdOf(current)}`);
  }
  return added;
}

async function storeEntity(ctx: Context, incoming: Entity): Promise<Effect> {
  const stored = await ctx.store.entities.find(incoming.Id, 'latest');
  if (stored && sameContent(ctx, stored, incoming, INVENTORY_LEVEL)) return 'unchanged';
  if (stored?.Type === RECORD && !isAt(stored, placeOf(incoming)))
    throw refuse('invalid', 'transfer.errors.StockIdTaken', { id: incoming.FriendlyId });
  const { UniqueId, DateCreated, CreatedBy } = stored ?? incoming;
  const entity = { ...incoming, UniqueId, DateCreated, CreatedBy, EntityVersion: 1 };
  if (entity.Type === RECORD) await saveRecord(ctx, stored, entity, IMPORTED);
  else await (stored ? saveEdit(ctx, stored, entity, IMPORTED) : createEntity(ctx, entity, IMPORTED));
  return stored ? 'updated' : 'created';
}

export async function storeInventory(
  ctx: Context,
  batch: Batch,
  { progress }: ImportOptions,
  warnings: Warnings,
): Promise<Tally> {
  const ofType = (type: string): Entity[] =>
    batch.entities.map(({ latest }) => latest).filter(({ Type }) => Type === type);
  const sets = ofType(SET);
  const setIds = new Set([...sets.map(({ Id }) => Id), ...(await ctx.store.entities.idsOfType(SET))]);
  const entities = [...sets, ...(await placeable(ctx, ofType(RECORD), setIds, warnings))];

  // Before the sets are stored, so that the archive's word counts for more than a name in the catalog.
  const tally = {
    created: 0,
    updated: 0,
    unchanged: 0,
    linksAdded: await assignCatalogs(ctx, batch.links, setIds, warnings),
  };
  for (const [index, entity] of entities.entries()) {
    tally[await storeEntity(ctx, entity)]++;
    await progress?.('saving', index + 1, entities.length);
  }
  return tally;
}
