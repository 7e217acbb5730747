import type { Plugin } from '../../core/index.ts';
import { keepStamps } from './import/keep-stamps.ts';

export { type Exported, exportArchive, type ExportOptions } from './export/export-archive.ts';
export { readImportFile, requireZipName, writeExportFile } from './files.ts';
export { importArchive } from './import/import-archive.ts';
export type { ImportOptions } from './import/store-batch.ts';
export * from './report.ts';

// What a plugin needs for a Sitecore archive of its own, such as inventory.
export { type ArchiveEntry, openArchive, readRecords } from './archive/archive-reader.ts';
export { ArchiveWriter } from './archive/archive-writer.ts';
export * from './archive/dotnet-json.ts';
export * from './archive/values.ts';

/** Import and export of Sitecore's catalog ZIP. */
export const transferPlugin: Plugin = { name: 'transfer', dependsOn: ['catalog', 'workflow'], blocks: [keepStamps] };
