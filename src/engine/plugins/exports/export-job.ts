import { type Context, defineBackgroundJob, type Phrase, refuse } from '../../core/index.ts';
import { READERS } from '../catalog/index.ts';
import { exportArchive } from '../transfer/index.ts';
import { exportProducts, fileNameOf } from './export-products.ts';
import type { Advance, ExportedFile, ExportFormat, ListValues, ProductSelection } from './model.ts';
import { selectionOf } from './selection.ts';

export interface ExportInput {
  format: ExportFormat;
  values: ListValues;
}

export async function makeFile(
  ctx: Context,
  selection: ProductSelection,
  format: ExportFormat,
  advance?: Advance,
): Promise<ExportedFile> {
  if (format !== 'zip') return exportProducts(ctx, selection, format, advance);
  const { catalog } = selection;
  if (!catalog) throw refuse('invalid', 'exports.ZipOfCatalogOnly');
  const { bytes, counts } = await exportArchive(ctx, { catalog, progress: (_, done, total) => advance?.(done, total) });
  return { name: fileNameOf(catalog, format), contentType: 'application/zip', bytes, counts };
}

export function summaryOf({ t }: Pick<Context, 't'>, { name, counts }: ExportedFile): Phrase {
  const kinds = counts.variants > 0 ? (['items', 'variants'] as const) : (['items'] as const);
  const texts = kinds.map((kind) => t(`transfer.counts.${kind}`, { count: counts[kind] }));
  return { key: 'transfer.Exported', values: { file: name, counts: texts } };
}

export const exportJob = defineBackgroundJob<ExportInput>({
  name: 'Export',
  roles: READERS,
  hasPrivateFiles: true,
  async run(outer, running, { format, values }) {
    // A job sees drafts, which an export from a live-only environment must not hold.
    const ctx: Context = { ...outer, audience: outer.environment.liveOnly ? 'live' : 'latest' };
    const file = await makeFile(ctx, await selectionOf(ctx, values), format, (done, total) =>
      running.advance(done, total),
    );
    const { name, contentType, bytes } = file;
    await running.attach(ctx, { name, contentType, bytes });
    running.outcome.summary = [summaryOf(ctx, file)];
  },
});
