import { type Context, makePolicy, type Policy, type Run, type Subject } from '../../core/index.ts';
import { runOf } from '../jobs/index.ts';
import { type ImportInput, importJob, type ImportResult } from '../spreadsheets/index.ts';

export type ImportRun = Run<ImportInput, ImportResult>;

export const isImport = (run: Run): run is ImportRun => run.job === importJob.name;

/** The import or dry run whose page this is. Its caller has made sure that it is one. */
export const importOf = (subject: Subject): ImportRun => runOf(subject) as ImportRun;

/** A test for the pages of imports and dry runs. */
export const onImports =
  (test: (run: ImportRun) => boolean) =>
  (_: Context, subject: Subject): boolean =>
    isImport(runOf(subject)) && test(importOf(subject));

export function changeCount({ outcome: { result } }: ImportRun): number {
  return result ? result.created + result.updated + result.linksAdded + result.categoriesCreated : 0;
}

export const isArchive = (fileName: string): boolean => /\.zip$/i.test(fileName);

const STAGES = ['file', 'columns', 'dryRun', 'import', 'approval'] as const;
export type Stage = (typeof STAGES)[number];

/** The way from a file to the shops. Without `current`, all of it is done. */
export function stagesPolicy(ctx: Context, current: Stage | undefined, without: Stage[] = []): Policy {
  const reached = current ? STAGES.indexOf(current) : STAGES.length;
  const Steps = STAGES.flatMap((stage, index) => {
    const Position = index < reached ? 'done' : index === reached ? 'current' : 'ahead';
    return without.includes(stage) ? [] : [{ DisplayName: ctx.t(`importDialog.stages.${stage}`), Position } as const];
  });
  return makePolicy('ProgressPolicy', { Steps });
}
