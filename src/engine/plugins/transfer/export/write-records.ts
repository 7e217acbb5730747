import type { Context, Entity, Relationship } from '../../../core/index.ts';
import type { ArchiveWriter } from '../archive/archive-writer.ts';
import type { JsonObject } from '../archive/dotnet-json.ts';
import { encodeEntity } from '../sitecore/encode.ts';
import { encodeLocalization } from '../sitecore/localization.ts';
import { coreType, LOCALIZATION } from '../sitecore/names.ts';
import { encodeRelationships, RELATIONSHIP_TYPE, RELATIONSHIPS } from '../sitecore/relationships.ts';
import { type Level, ownType } from '../sitecore/shapes.ts';
import { withLocalization } from './derived.ts';

/** Gives the localisation entity, if the entity has translations. */
export function writeLocalization(ctx: Context, writer: ArchiveWriter, entity: Entity): JsonObject | undefined {
  const localization = encodeLocalization(ctx, entity);
  if (localization) writer.add(LOCALIZATION, coreType(LOCALIZATION), localization);
  return localization;
}

export function writeLinks(writer: ArchiveWriter, source: Entity, links: Relationship[]): void {
  for (const record of encodeRelationships(source, links))
    writer.add(`${RELATIONSHIPS}/${RELATIONSHIPS}`, RELATIONSHIP_TYPE, record);
}

/** An entity that has no derived fields, with its translations. */
export function writeEntity(ctx: Context, writer: ArchiveWriter, level: Level, entity: Entity): void {
  const localization = writeLocalization(ctx, writer, entity);
  const record = encodeEntity(localization ? withLocalization(entity, localization) : entity, level);
  writer.add(entity.Type, level.shapes.get(entity.Type)?.$type ?? ownType(entity.Type), record);
}
