import type { Plugin } from '../../core/index.ts';
import { catalogArchive } from './catalog-archive.ts';
import { keepStamps } from './import/keep-stamps.ts';

export { type Exported, exportArchive } from './export/export-archive.ts';
export { readImportFile, writeExportFile } from './files.ts';
export { importArchive, kindOfArchive } from './import/import-archive.ts';
export { MAX_MEGABYTES } from './archive/limits.ts';
export * from './report.ts';

// What a plugin needs for a Sitecore archive of its own, such as inventory.
export { type ArchiveKind, type ExportOptions, type ImportOptions, listArchiveKinds } from './archive-kinds.ts';
export type { ArchiveWriter } from './archive/archive-writer.ts';
export { BadValue } from './archive/values.ts';
export { type Header as ZipHeader, readHeaders as readZipHeaders } from './archive/zip-reader.ts';
export { writeEntity, writeLinks } from './export/write-records.ts';
export type { Batch } from './import/batch.ts';
export { type Effect, IMPORTED } from './import/store-entity.ts';
export * as codecs from './sitecore/field-codecs.ts';
export { amount, entityReference } from './sitecore/list-codecs.ts';
export { sameContent } from './sitecore/same-content.ts';
export { COMPONENT_LEVEL, ENTITY_FIELDS, ENTITY_LEVEL, inPlugin, type Level } from './sitecore/shapes.ts';

/** Import and export of Sitecore's ZIPs: the catalog's, and those that other plugins add. */
export const transferPlugin: Plugin = {
  name: 'transfer',
  dependsOn: ['catalog', 'workflow'],
  blocks: [keepStamps, catalogArchive],
};
