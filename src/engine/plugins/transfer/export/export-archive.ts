import { type Context, type Entity, inTransaction, type Relationship } from '../../../core/index.ts';
import { BUNDLE_LINK } from '../../catalog/index.ts';
import { ArchiveWriter } from '../archive/archive-writer.ts';
import { addToCounts } from '../counts.ts';
import { type Counts, noCounts, type Progress } from '../report.ts';
import { encodeLocalization } from '../sitecore/localization.ts';
import { catalogType, coreType, LOCALIZATION, sitecoreIdOf } from '../sitecore/names.ts';
import {
  encodeRelationships,
  linksToMembers,
  MEMBER_TO_BUNDLE,
  RELATIONSHIP_TYPE,
  RELATIONSHIPS,
} from '../sitecore/relationships.ts';
import { type Surroundings, wholeRecord } from './derived.ts';
import { scopeOf } from './scope.ts';

export interface ExportOptions {
  /** Only this catalog. */
  catalog?: string;
  progress?: Progress;
}

export interface Exported {
  bytes: Uint8Array;
  counts: Counts;
}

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

function writeVersion(ctx: Context, writer: ArchiveWriter, version: Entity, surroundings: Surroundings): void {
  const localization = encodeLocalization(ctx, version);
  writer.add(version.Type, catalogType(version.Type), wholeRecord(version, surroundings, localization));
  if (localization) writer.add(LOCALIZATION, coreType(LOCALIZATION), localization);
  for (const record of encodeRelationships(version, linksFrom(version, surroundings))) {
    writer.add(`${RELATIONSHIPS}/${RELATIONSHIPS}`, RELATIONSHIP_TYPE, record);
  }
}

/** Makes a Sitecore catalog ZIP. It reads in one transaction, so that it shows one moment. */
export function exportArchive(outer: Context, { catalog, progress }: ExportOptions = {}): Promise<Exported> {
  return inTransaction(outer, async (ctx) => {
    const { entities, relationships } = ctx.store;
    const scope = await scopeOf(ctx, catalog);
    const [writer, counts] = [new ArchiveWriter(), noCounts()];
    for (const [index, id] of [...scope.ids].entries()) {
      const latest = await entities.find(id, 'latest');
      if (!latest) continue;
      const surroundings = { ...scope, incoming: await relationships.to(id), outgoing: await relationships.from(id) };
      for (const version of await currentVersions(ctx, latest)) writeVersion(ctx, writer, version, surroundings);
      addToCounts(counts, latest);
      progress?.('writing', index + 1, scope.ids.size);
    }
    return { bytes: writer.finish(), counts };
  });
}
