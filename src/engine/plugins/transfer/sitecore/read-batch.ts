import { type Context, type Entity, sameName } from '../../../core/index.ts';
import { type ArchiveEntry, readRecords } from '../archive/archive-reader.ts';
import { BadValue } from '../archive/values.ts';
import type { Batch, IncomingLink } from '../import/batch.ts';
import type { Progress, Warnings } from '../report.ts';
import { decodeEntity } from './decode.ts';
import { LOCALIZATION } from './names.ts';
import { applyLocalizations, decodeLocalization, type Localization } from './read-localization.ts';
import { BUNDLE_LINKS, decodeRelationships, RELATIONSHIPS } from './relationships.ts';
import { sameContent } from './same-content.ts';
import type { Level } from './shapes.ts';

export interface Reading {
  /** The types that this kind of archive holds. */
  level: Level;
  warnings: Warnings;
  progress?: Progress;
  /** Checks and completes each entity. Throws `BadValue`. */
  finish?: (entity: Entity) => Entity;
}

const isAmong = (names: string[], name: string): boolean => names.some((known) => sameName(known, name));

function knownEntries(entries: ArchiveEntry[], { level, warnings }: Reading): ArchiveEntry[] {
  const kinds = [...level.shapes.keys(), LOCALIZATION, RELATIONSHIPS];
  return entries.flatMap((entry) => {
    const kind = kinds.find((known) => sameName(known, entry.kind));
    if (!kind) warnings.add('UnknownEntries', entry.name);
    return kind ? { ...entry, kind } : [];
  });
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** Reads an archive of either dialect. It touches no database, and refuses an archive with any error. */
export async function readBatch(ctx: Context, archive: ArchiveEntry[], reading: Reading): Promise<Batch> {
  const { level, warnings, progress, finish = (entity) => entity } = reading;
  const entries = knownEntries(archive, reading);
  const versions = new Map<string, Entity[]>();
  const localizations = new Map<string, Localization[]>();
  const links: IncomingLink[] = [];

  function addVersion(entity: Entity): void {
    const twin = versions.get(entity.Id)?.find((known) => known.EntityVersion === entity.EntityVersion);
    if (!twin) append(versions, entity.Id, entity);
    else if (sameContent(ctx, twin, entity, level)) warnings.add('RepeatedRecords', entity.Id);
    else throw new BadValue('Repeated', 'EntityVersion', entity.EntityVersion);
  }

  await readRecords(
    entries,
    (record, { kind, name }) => {
      if (kind === RELATIONSHIPS) {
        for (const link of decodeRelationships(record)) {
          if (!isAmong(BUNDLE_LINKS, link.type)) links.push({ ...link, place: name });
        }
      } else if (kind === LOCALIZATION) {
        const localization = decodeLocalization(record, warnings);
        append(localizations, localization.targetId, localization);
      } else {
        addVersion(finish(decodeEntity(ctx, level, kind, record)));
      }
    },
    (done) => progress?.('reading', done, entries.length),
  );

  for (const [id, all] of localizations) {
    const translated = versions.get(id);
    if (translated) applyLocalizations(ctx, translated, all, warnings);
    else warnings.add('TranslationWithoutEntity', id);
  }
  const entities = [...versions.values()].flatMap((all) => {
    const [latest, ...earlier] = all.sort((left, right) => right.EntityVersion - left.EntityVersion);
    return latest ? { latest, earlier: earlier.reverse() } : [];
  });
  return {
    entities: [...level.shapes.keys()].flatMap((type) => entities.filter(({ latest }) => latest.Type === type)),
    links,
  };
}
