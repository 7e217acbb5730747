import { type Context, refuse } from '../../../core/index.ts';
import {
  type ArchiveWriter,
  type Counts,
  type ExportOptions,
  noCounts,
  writeEntity,
  writeLinks,
} from '../../transfer/index.ts';
import { RECORD, SET, SET_TO_CATALOG, SET_TO_RECORD } from '../model.ts';
import { countRecords } from '../records.ts';
import { catalogs } from '../sets.ts';
import { INVENTORY_LEVEL } from './shapes.ts';

async function setsToExport(ctx: Context, catalog: string | undefined): Promise<string[]> {
  if (catalog !== undefined) {
    const id = await catalogs.ownerIdOf(ctx, catalog);
    if (!id) throw refuse('notFound', 'transfer.errors.NoSetForCatalog', { name: catalog });
    return [id];
  }
  const ids = await ctx.store.entities.idsOfType(SET);
  // An empty file in place of yesterday's backup would be worse than none.
  if (ids.length === 0) throw refuse('notFound', 'transfer.errors.NoInventory');
  return ids;
}

export async function writeInventory(
  ctx: Context,
  writer: ArchiveWriter,
  { catalog, progress }: ExportOptions,
): Promise<Counts> {
  const setIds = await setsToExport(ctx, catalog);
  const sizes = await Promise.all(setIds.map((id) => countRecords({ ...ctx, audience: 'latest' }, id)));
  const total = sizes.reduce((sum, size) => sum + size, setIds.length);
  const counts = noCounts();
  let done = 0;
  for (const setId of setIds) {
    const links = await ctx.store.relationships.from(setId, [SET_TO_CATALOG, SET_TO_RECORD]);
    const recordIds = links.filter(({ type }) => type === SET_TO_RECORD).map(({ targetId }) => targetId);
    for (const id of [setId, ...recordIds]) {
      const entity = await ctx.store.entities.find(id, 'latest');
      if (!entity) continue;
      // Stock has no drafts. Here the flag only says whether its item is live.
      writeEntity(ctx, writer, INVENTORY_LEVEL, { ...entity, Published: true });
      if (entity.Type === RECORD) counts.inventoryRecords++;
      else writeLinks(writer, entity, links);
      await progress?.('writing', ++done, total);
    }
  }
  return counts;
}
