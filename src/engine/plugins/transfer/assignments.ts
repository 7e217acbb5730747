import { type Context, type Entity, entityIdOf, textOf } from '../../core/index.ts';
import { CATALOG, linkType } from '../catalog/index.ts';
import type { Warnings } from './report.ts';
import { sameContent } from './sitecore/same-content.ts';

// Sitecore keeps a catalog's set and books in fields of the catalog. Here they are relationships.

const OWNER_TYPES = Object.entries({
  DefaultInventorySetName: 'InventorySet',
  PriceBookName: 'PriceBook',
  PromotionBookName: 'PromotionBook',
});

async function ownerName(ctx: Context, catalog: Entity, type: string): Promise<string | undefined> {
  const [link] = await ctx.store.relationships.to(catalog.Id, [linkType(type, CATALOG)]);
  return link?.sourceId.slice(entityIdOf(type, '').length);
}

/** A catalog with its assignments of today. Of a book that was never here, the stored name is all that is known. */
export async function withAssignments(ctx: Context, entity: Entity): Promise<Entity> {
  if (entity.Type !== CATALOG) return entity;
  const catalog = { ...entity };
  for (const [field, type] of OWNER_TYPES) {
    const name = await ownerName(ctx, catalog, type);
    const wasHere = (await ctx.store.history.recent(entityIdOf(type, textOf(catalog, field)), 1)).length > 0;
    if (name !== undefined || wasHere) catalog[field] = name ?? '';
  }
  return catalog;
}

/** A name is no change if it is the stored one, or the one that an export would write. */
export async function sameAsExported(ctx: Context, stored: Entity, incoming: Entity): Promise<boolean> {
  const exported = await withAssignments(ctx, stored);
  const current = OWNER_TYPES.filter(([field]) => textOf(incoming, field) === textOf(exported, field));
  return sameContent(ctx, stored, {
    ...incoming,
    ...Object.fromEntries(current.map(([field]) => [field, stored[field]])),
  });
}

/** A changed catalog gets the set or book that it names, unless it has another. */
export async function followAssignments(ctx: Context, incoming: Entity, warnings: Warnings): Promise<void> {
  for (const [field, type] of incoming.Type === CATALOG ? OWNER_TYPES : []) {
    const [named, current] = [textOf(incoming, field), await ownerName(ctx, incoming, type)];
    const sourceId = entityIdOf(type, named);
    if (!named || named === current) continue;
    if (current !== undefined) warnings.add('AssignmentsKept', `${incoming.FriendlyId} → ${current}`);
    else if ((await ctx.store.entities.heads(sourceId)).length > 0)
      await ctx.store.relationships.add({ type: linkType(type, CATALOG), sourceId, targetId: incoming.Id });
  }
}
