import { type Phrase, Refusal, type Translate } from '../engine/core/index.ts';
import type { Counts, ImportReport } from '../engine/plugins/transfer/index.ts';

/** A full disk or a locked database is told like any refusal. */
export function problemsOf(error: unknown): Phrase[] {
  if (error instanceof Refusal) return error.problems;
  return [
    { key: 'transfer.errors.Failed', values: { reason: error instanceof Error ? error.message : String(error) } },
  ];
}

export function countsText(t: Translate, counts: Counts, kind?: string): string[] {
  const names: (keyof Counts)[] =
    kind === 'inventory' ? ['inventoryRecords'] : ['catalogs', 'categories', 'items', 'variants'];
  return names.map((name) => t(`transfer.counts.${name}`, { count: counts[name] }));
}

const textsOf = (t: Translate, phrases: Phrase[]): string[] => phrases.map(({ key, values }) => t(key, values));

/** Messages quote the file, whose control characters must not reach a terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

export function printJsonReport(t: Translate, report: ImportReport): void {
  const { counts, created, updated, unchanged } = report;
  const [errors, warnings] = [textsOf(t, report.errors), textsOf(t, report.warnings)];
  console.log(JSON.stringify({ counts, created, updated, unchanged, errors, warnings }));
}

export function printReport(t: Translate, report: ImportReport, file: string, dryRun: boolean): void {
  for (const text of textsOf(t, report.warnings)) console.error(printable(t('transfer.Warning', { text })));
  for (const text of textsOf(t, report.errors)) console.error(printable(t('transfer.Error', { text })));
  if (report.errors.length > 0) return console.error(t('transfer.NothingImported'));
  const { created, updated, unchanged, linksAdded } = report;
  console.log(t('transfer.Holds', { file, counts: countsText(t, report.counts, report.kind) }));
  console.log(t('transfer.Tally', { created, updated, unchanged, linksAdded }));
  if (dryRun) console.log(t('transfer.DryRun'));
}
