import { type Context, definePipeline, runPipeline } from '../../core/index.ts';
import type { ArchiveWriter } from './archive/archive-writer.ts';
import type { Batch } from './import/batch.ts';
import type { Counts, Progress, Tally, Warnings } from './report.ts';
import type { Reading } from './sitecore/read-batch.ts';

export interface ImportOptions {
  /** Runs last under the write lock. What it writes is kept, also after a dry run or a refusal. */
  beforeUnlocking?: (ctx: Context) => Promise<void>;
  dryRun?: boolean;
  publish?: boolean;
  /** New entities become drafts even where the archive calls them published: for those who may not approve. */
  asDrafts?: boolean;
  progress?: Progress;
}

export interface ExportOptions {
  /** The name of an archive kind; `catalog` by default. */
  kind?: string;
  /** Only what belongs to this catalog. */
  catalog?: string;
  recordsPerEntry?: number;
  /** Leaves out what catalogs and items say about inventory. */
  excludeInventory?: boolean;
  progress?: Progress;
}

/** One kind of Sitecore ZIP. An archive is of the first kind whose entity types name one of its entries. */
export interface ArchiveKind extends Pick<Reading, 'level' | 'finish'> {
  name: string;
  count(batch: Batch): Counts;
  /** Runs in a transaction, which a refusal or a dry run rolls back. */
  store(ctx: Context, batch: Batch, options: ImportOptions, warnings: Warnings): Promise<Tally>;
  write(ctx: Context, writer: ArchiveWriter, options: ExportOptions): Promise<Counts>;
}

/** A plugin with an archive of its own adds a block here. */
export const listArchiveKinds = definePipeline<ArchiveKind[]>('ListArchiveKinds');

export function archiveKinds(ctx: Context): Promise<ArchiveKind[]> {
  return runPipeline(ctx, listArchiveKinds, []);
}
