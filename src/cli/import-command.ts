import { Command } from 'commander';
import {
  emptyReport,
  importArchive,
  type ImportReport,
  readImportFile,
  requireZipName,
} from '../engine/plugins/transfer/index.ts';
import type { Installation } from './assemble.ts';
import { type Console, withEngine, withInstallationFlags } from './console.ts';
import { withProgress } from './progress.ts';
import { printJsonReport, printReport, problemsOf } from './transfer-output.ts';

interface ImportFlags extends Installation {
  catalog?: string;
  currency?: string;
  dryRun?: boolean;
  publish?: boolean;
  json?: boolean;
}

async function importFile(cli: Console, file: string, flags: ImportFlags): Promise<ImportReport> {
  requireZipName(file);
  const bytes = await readImportFile(file);
  const { dryRun, publish } = flags;
  const report = await withEngine(flags, cli, (ctx) =>
    withProgress(cli.t, (progress) => importArchive(ctx, bytes, { dryRun, publish, progress })),
  );
  const ignored = (['catalog', 'currency'] as const)
    .filter((flag) => flags[flag] !== undefined)
    .map((flag) => ({ key: `transfer.ignoredFlags.${flag}` }));
  return { ...report, warnings: [...ignored, ...report.warnings] };
}

export function importCommand(cli: Console): Command {
  const { t } = cli;

  /** A mistyped flag ends the command before its action, and a script still expects its one object. */
  function outputError(text: string, write: (text: string) => void): void {
    write(text);
    if (process.argv.includes('--json')) printJsonReport(t, emptyReport(problemsOf(text.trim())));
  }

  return withInstallationFlags(new Command('import'), cli)
    .description(t('transfer.commands.import'))
    .argument('<file>')
    .option('--catalog <name>', t('transfer.flags.importCatalog'))
    .option('--currency <code>', t('transfer.flags.currency'))
    .option('--dry-run', t('transfer.flags.dryRun'))
    .option('--publish', t('transfer.flags.publish'))
    .option('--json', t('transfer.flags.json'))
    .configureOutput({ outputError })
    .action(async (file: string, flags: ImportFlags) => {
      const report = await importFile(cli, file, flags).catch((error: unknown) => emptyReport(problemsOf(error)));
      if (flags.json) printJsonReport(t, report);
      else printReport(t, report, file, flags.dryRun ?? false);
      if (report.errors.length > 0) process.exitCode = 1;
    });
}
