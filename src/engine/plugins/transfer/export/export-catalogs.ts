import type { Context, Entity, Holder, Relationship } from '../../../core/index.ts';
import { BUNDLE_LINK } from '../../catalog/index.ts';
import type { ExportOptions } from '../archive-kinds.ts';
import type { ArchiveWriter } from '../archive/archive-writer.ts';
import { withAssignments } from '../assignments.ts';
import { addToCounts } from '../counts.ts';
import { type Counts, noCounts } from '../report.ts';
import { catalogType, sitecoreIdOf } from '../sitecore/names.ts';
import { linksToMembers, MEMBER_TO_BUNDLE } from '../sitecore/relationships.ts';
import { type Surroundings, wholeRecord } from './derived.ts';
import { scopeOf } from './scope.ts';
import { writeLinks, writeLocalization } from './write-records.ts';

/** The live version, and the draft that follows it. */
async function currentVersions(ctx: Context, latest: Entity): Promise<Entity[]> {
  const live = latest.Published ? undefined : await ctx.store.entities.find(latest.Id, 'live');
  if (!live) return [latest];
  // Endcap's versions share a unique id. Sitecore's each have their own.
  const UniqueId =
    latest.UniqueId === live.UniqueId ? sitecoreIdOf(`${latest.UniqueId}|${latest.EntityVersion}`) : latest.UniqueId;
  return [live, { ...latest, UniqueId }];
}

/** Only the links from a bundle to its members differ between versions. */
function linksFrom(version: Entity, { incoming, outgoing, ids }: Surroundings): Relationship[] {
  const toBundles = incoming
    .filter((link) => link.type === BUNDLE_LINK)
    .map((link) => ({ type: MEMBER_TO_BUNDLE, sourceId: version.Id, targetId: link.sourceId }));
  const shared = outgoing.filter((link) => link.type !== BUNDLE_LINK);
  return [...shared, ...linksToMembers(version), ...toBundles].filter((link) => ids.has(link.targetId));
}

function withoutInventory<Kind extends Holder>(holder: Kind): Kind {
  const kept = holder.Components?.filter(({ Type }) => Type !== 'InventoryComponent');
  return {
    ...holder,
    ...(kept && { Components: kept.map(withoutInventory) }),
    ...('DefaultInventorySetName' in holder && { DefaultInventorySetName: '' }),
  };
}

export async function exportCatalogs(
  ctx: Context,
  writer: ArchiveWriter,
  { catalog, excludeInventory, progress }: ExportOptions,
): Promise<Counts> {
  const { entities, relationships } = ctx.store;
  const [scope, counts] = [await scopeOf(ctx, catalog), noCounts()];
  for (const [index, id] of [...scope.ids].entries()) {
    const latest = await entities.find(id, 'latest');
    if (!latest) continue;
    const surroundings = { ...scope, incoming: await relationships.to(id), outgoing: await relationships.from(id) };
    for (const stored of await currentVersions(ctx, latest)) {
      const assigned = await withAssignments(ctx, stored);
      const version = excludeInventory ? withoutInventory(assigned) : assigned;
      const localization = writeLocalization(ctx, writer, version);
      writer.add(version.Type, catalogType(version.Type), wholeRecord(version, surroundings, localization));
      writeLinks(writer, version, linksFrom(version, surroundings));
    }
    addToCounts(counts, latest);
    await progress?.('writing', index + 1, scope.ids.size);
  }
  return counts;
}
