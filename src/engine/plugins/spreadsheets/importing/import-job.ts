import {
  ADMINISTRATOR,
  type BackgroundJob,
  type Context,
  defineBackgroundJob,
  hasRole,
  Refusal,
  refuse,
  requireRole,
  type Running,
} from '../../../core/index.ts';
import { EDITORS } from '../../catalog/index.ts';
import { importArchive } from '../../transfer/index.ts';
import type { ImportInput, NamedFile } from '../model.ts';
import { readProducts } from '../reading/index.ts';
import { applyGrouping } from './apply-products.ts';
import { IMPORT_JOB, type ImportResult, QUEUE } from './model.ts';
import { whyNotPublishable } from './publishing.ts';
import { nothingApplied } from './recorder.ts';
import { countsOf, summaryOf } from './summary.ts';
import { groupByItem } from './targets.ts';

export const SPREADSHEET = 'spreadsheet';
const WORKBOOK_ENTRIES = ['[Content_Types].xml', 'application/vnd.oasis.opendocument'];

/** Workbooks are ZIPs too. A file that is only named like an archive is refused as one. */
export function isArchive({ name, bytes }: NamedFile): boolean {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isZip = ['504b0304', '504b0506'].includes(content.toString('hex', 0, 4));
  return isZip ? !WORKBOOK_ENTRIES.some((entry) => content.includes(entry)) : /\.zip$/i.test(name);
}

async function runArchive(
  ctx: Context,
  running: Running<ImportResult>,
  { bytes }: NamedFile,
  { dryRun, publish }: ImportInput,
): Promise<void> {
  // An administrator restores archives as they are, whatever the workflow.
  const obstacle = hasRole(ctx.user, [ADMINISTRATOR]) ? undefined : whyNotPublishable(ctx);
  if (publish && obstacle) throw new Refusal('forbidden', [obstacle]);
  const {
    errors,
    warnings,
    kind = '',
    ...report
  } = await importArchive(ctx, bytes, {
    ...{ dryRun, publish, asDrafts: obstacle !== undefined },
    beforeUnlocking: (inner) => running.hold(inner),
    progress: (phase, done, total) => running.advance(done, total, `importing.phases.${phase}`),
  });
  const { created, updated, unchanged, linksAdded } = report;
  running.outcome.result = { ...nothingApplied().tally, ...report, kind, failed: 0 };
  if (errors.length > 0) throw new Refusal('invalid', errors);
  const tally = { key: 'transfer.Tally', values: { created, updated, unchanged, linksAdded } };
  running.outcome.summary = dryRun ? [tally, { key: 'transfer.DryRun' }] : [tally];
  await running.report(ctx, 'warning', warnings);
}

async function runSpreadsheet(
  ctx: Context,
  running: Running<ImportResult>,
  file: NamedFile,
  input: ImportInput,
): Promise<void> {
  const forbidden = input.publish && whyNotPublishable(ctx);
  if (forbidden) throw new Refusal('forbidden', [forbidden]);
  const read = await readProducts(ctx, file, input.choices, (done, total) =>
    running.advance(done, total, 'importing.phases.file'),
  );
  await running.report(ctx, 'warning', read.warnings);
  await running.report(ctx, 'error', read.errors);
  const counts = countsOf(read.products);
  const applied = { ...nothingApplied(), errors: [...read.errors], failedLines: [...read.failedLines] };
  const grouping = await groupByItem(ctx, read.products, { findsVariants: true });
  // From here on only the grouping holds them, and lets them go one batch at a time.
  read.products.length = 0;
  try {
    await applyGrouping(ctx, grouping, input, { running, applied });
  } finally {
    const lines = [...new Set(applied.failedLines)].sort((left, right) => left - right);
    const result: ImportResult = { ...applied.tally, kind: SPREADSHEET, counts, failed: lines.length };
    Object.assign(running.outcome, { result, summary: summaryOf(result, input.dryRun) });
    if (lines.length > 0)
      result.failedRowsFileId = await running.attach(ctx, await read.rowsAsFile(ctx, lines, applied.errors));
  }
}

/** The import of a file that the caller holds, as the command does. Its runs are those of `importJob`. */
export function importJobFor(
  fileOf: (ctx: Context, input: ImportInput) => Promise<NamedFile>,
): BackgroundJob<ImportInput, ImportResult> {
  return defineBackgroundJob({
    name: IMPORT_JOB,
    roles: EDITORS,
    queue: QUEUE,
    async run(ctx, running, input) {
      requireRole(ctx, EDITORS);
      const file = await fileOf(ctx, input);
      await (isArchive(file) ? runArchive : runSpreadsheet)(ctx, running, file, input);
    },
  });
}

export const importJob = importJobFor(async (ctx, { fileId }) => {
  const file = await ctx.store.files.find(fileId);
  if (!file) throw refuse('notFound', 'importing.errors.FileGone');
  return file;
});
