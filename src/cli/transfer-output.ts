import { outageRefusal, type Phrase, Refusal, type RunProblem, type Translate } from '../engine/core/index.ts';
import { type ChangeNote, SPREADSHEET } from '../engine/plugins/spreadsheets/index.ts';
import type { Counts, ImportReport } from '../engine/plugins/transfer/index.ts';

/** Of each kind, in the plain report. */
export const MOST_PRINTED = 50;

export interface CommandReport extends ImportReport {
  /** Absent where the run failed before it could do anything. */
  summary?: Phrase[];
  changes?: { items: ChangeNote[]; count: number };
  /** Of a run that can be undone. */
  runId?: string;
}

/** A database that fails may do so after a commit, or while it is being confirmed. */
export const mayHaveStored = (problems: Phrase[]): boolean =>
  problems.some(({ key }) => key.startsWith('faults.') || key === 'messages.DatabaseBusy');

/** A full disk or a locked database is told like any refusal. */
export function problemsOf(error: unknown): Phrase[] {
  const refusal = error instanceof Refusal ? error : outageRefusal(error);
  if (refusal) return refusal.problems;
  return [
    { key: 'transfer.errors.Failed', values: { reason: error instanceof Error ? error.message : String(error) } },
  ];
}

export function countsText(t: Translate, counts: Counts, kind?: string): string[] {
  const names: (keyof Counts)[] =
    kind === 'inventory' ? ['inventoryRecords'] : ['catalogs', 'categories', 'items', 'variants'];
  if (kind === SPREADSHEET) names.push('inventoryRecords');
  const shown = kind === SPREADSHEET ? names.filter((name) => name === 'items' || counts[name] > 0) : names;
  return shown.map((name) => t(`transfer.counts.${name}`, { count: counts[name] }));
}

function textOf(t: Translate, { key, values, line, column }: RunProblem): string {
  const text = t(key, values);
  if (!line) return column ? t('importing.command.AtColumn', { column, text }) : text;
  return t(`importing.command.${column ? 'AtCell' : 'AtLine'}`, { line, column: column ?? '', text });
}

/** Messages quote the file, whose control characters must not reach a terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

export function printJsonReport(t: Translate, report: CommandReport): void {
  const { counts, created, updated, unchanged } = report;
  const [errors, warnings] = [report.errors, report.warnings].map((list) => list.map((it) => textOf(t, it)));
  console.log(JSON.stringify({ counts, created, updated, unchanged, errors, warnings }));
}

function printProblems(t: Translate, term: string, problems: RunProblem[]): void {
  for (const problem of problems.slice(0, MOST_PRINTED))
    console.error(printable(t(term, { text: textOf(t, problem) })));
  if (problems.length > MOST_PRINTED)
    console.error(t('importing.command.More', { total: problems.length - MOST_PRINTED }));
}

function printChanges(t: Translate, { items, count }: NonNullable<CommandReport['changes']>): void {
  const brief = (value: string): string => value.replace(/\s+/g, ' ').replace(/^(.{60}).+/u, '$1…') || '–';
  for (const { effect, subject, label, before, after } of items) {
    const values = { subject, label, before: brief(before), after: brief(after) };
    console.log(printable(t(`importing.command.${effect === 'created' ? 'Creation' : 'Change'}`, values)));
  }
  if (count > items.length) console.log(t('importing.command.MoreChanges', { total: count - items.length }));
}

/** Without a file, it is the report of an undoing. */
export function printReport(t: Translate, report: CommandReport, file?: string): void {
  printProblems(t, 'transfer.Warning', report.warnings);
  printProblems(t, 'transfer.Error', report.errors);
  if (mayHaveStored(report.errors) && !report.summary) return;
  if (file && !report.summary) return console.error(t('transfer.NothingImported'));
  if (file) console.log(t('transfer.Holds', { file, counts: countsText(t, report.counts, report.kind) }));
  if (report.changes) printChanges(t, report.changes);
  for (const { key, values } of report.summary ?? []) console.log(t(key, values));
  if (report.runId) console.log(t('importing.command.UndoHint', { id: report.runId }));
}
