import { type Context, Refusal } from '../../../core/index.ts';
import { addToCounts } from '../counts.ts';
import { emptyReport, type ImportReport, Warnings } from '../report.ts';
import { readCatalogArchive } from '../sitecore/read-catalog.ts';
import { type ImportOptions, storeBatch } from './store-batch.ts';

/** Imports a Sitecore catalog ZIP. A report with errors means that nothing was stored. */
export async function importArchive(
  ctx: Context,
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const report = emptyReport();
  const warnings = new Warnings();
  try {
    const batch = readCatalogArchive(ctx, bytes, warnings, options.progress);
    for (const { latest } of batch.entities) addToCounts(report.counts, latest);
    return { ...report, ...(await storeBatch(ctx, batch, options, warnings)), warnings: warnings.phrases() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...report, errors: error.problems };
  }
}
