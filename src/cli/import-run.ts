import { basename } from 'node:path';
import { type BackgroundJob, type Context, Refusal, type Run, runHere, type RunProblem } from '../engine/core/index.ts';
import {
  type ChangeNote,
  importJobFor,
  type ImportResult,
  isArchive,
  type NamedFile,
  OpenQuestions,
  SPREADSHEET,
  undoImportJob,
} from '../engine/plugins/spreadsheets/index.ts';
import { emptyReport, writeExportFile } from '../engine/plugins/transfer/index.ts';
import { withProgress } from './progress.ts';
import { askWithFlag, choicesFrom, ignoredFlags, type ReadingFlags } from './reading-flags.ts';
import { type CommandReport, MOST_PRINTED, problemsOf } from './transfer-output.ts';

export interface ImportFlags extends ReadingFlags {
  catalog?: string;
  dryRun?: boolean;
  publish?: boolean;
  failedRows?: string;
}

const EVERY = { skip: 0, top: 2 ** 31 - 1 };

/** The first Ctrl+C ends the run at its next step, so that it is reported and frees its queue. */
async function runWatched<Input, Result>(
  ctx: Context,
  job: BackgroundJob<Input, Result>,
  input: Input,
  title: string,
): Promise<Run<Input, Result>> {
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  process.once('SIGINT', stop);
  try {
    return await withProgress(ctx.t, (progress) =>
      runHere(ctx, job, input, {
        title,
        signal: stopping.signal,
        onProgress: ({ phase = '', done, total }) => progress(phase, done, total),
      }),
    );
  } finally {
    process.off('SIGINT', stop);
  }
}

async function reportOf(ctx: Context, { id, status, outcome }: Run): Promise<CommandReport> {
  const problems = async (kind: string): Promise<RunProblem[]> =>
    (await ctx.store.runNotes.page<RunProblem>(id, kind, EVERY)).items;
  const stopped = status === 'done' || status === 'failed' ? [] : [{ key: 'importing.command.Stopped' }];
  const errors = [...(outcome.failure ?? []), ...stopped, ...(await problems('error'))];
  return { ...emptyReport(errors), warnings: await problems('warning'), summary: outcome.summary };
}

export async function runImport(
  ctx: Context,
  path: string,
  bytes: Uint8Array,
  flags: ImportFlags,
): Promise<CommandReport> {
  const file: NamedFile = { name: basename(path), bytes };
  const { catalog, dryRun = false, publish = false } = flags;
  const input = { fileId: '', choices: isArchive(file) ? {} : await choicesFrom(ctx, flags), catalog, dryRun, publish };
  const job = importJobFor(() => Promise.resolve(file));
  const asking: typeof job = {
    ...job,
    run: (...parameters) =>
      job.run(...parameters).catch((error: unknown) => {
        if (!(error instanceof OpenQuestions)) throw error;
        throw new Refusal(
          'invalid',
          error.questions.map((question) => askWithFlag(ctx, question)),
        );
      }),
  };
  const run = await runWatched(ctx, asking, input, file.name);
  const result: Partial<ImportResult> = run.outcome.result ?? {};
  const report = { ...(await reportOf(ctx, run)), ...result };
  if (isArchive(file)) report.warnings.unshift(...ignoredFlags(flags));
  if (result.kind !== SPREADSHEET) return report;

  if (dryRun)
    report.changes = await ctx.store.runNotes.page<ChangeNote>(run.id, 'change', { skip: 0, top: MOST_PRINTED });
  else if (!result.published && report.created + report.updated > 0) report.runId = run.id;
  const failedRows = flags.failedRows && (await ctx.store.files.find(result.failedRowsFileId ?? ''));
  if (flags.failedRows && failedRows)
    await writeExportFile(flags.failedRows, failedRows.bytes).catch((error: unknown) =>
      report.errors.unshift(...problemsOf(error)),
    );
  return report;
}

export async function runUndo(ctx: Context, runId: string): Promise<CommandReport> {
  const title = ((await ctx.store.runs.find(runId)) as Run | undefined)?.request.title ?? '';
  return reportOf(ctx, await runWatched(ctx, undoImportJob, { runId }, title));
}
