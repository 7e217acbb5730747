import { Command } from 'commander';
import { refuse } from '../engine/core/index.ts';
import { emptyReport, readImportFile } from '../engine/plugins/transfer/index.ts';
import type { Installation } from './assemble.ts';
import { type Console, withEngine, withInstallationFlags } from './console.ts';
import { type ImportFlags, runImport, runUndo } from './import-run.ts';
import { withReadingFlags } from './reading-flags.ts';
import { type CommandReport, printJsonReport, printReport, problemsOf } from './transfer-output.ts';

interface Flags extends Installation, ImportFlags {
  json?: boolean;
  undo?: string;
}

async function importOrUndo(cli: Console, file: string | undefined, flags: Flags): Promise<CommandReport> {
  const { undo } = flags;
  if (undo !== undefined && file === undefined && !flags.dryRun)
    return withEngine(flags, cli, (ctx) => runUndo(ctx, undo));
  if (undo !== undefined || file === undefined) throw refuse('malformed', 'importing.command.FileOrUndo');
  const bytes = await readImportFile(file);
  return withEngine(flags, cli, (ctx) => runImport(ctx, file, bytes, flags));
}

export function importCommand(cli: Console): Command {
  const { t } = cli;

  /** A mistyped flag ends the command before its action, and a script still expects its one object. */
  function outputError(text: string, write: (text: string) => void): void {
    write(text);
    if (process.argv.includes('--json')) printJsonReport(t, emptyReport(problemsOf(text.trim())));
  }

  const command = withInstallationFlags(new Command('import'), cli)
    .description(t('importing.command.description'))
    .argument('[file]')
    .option('--catalog <name>', t('transfer.flags.importCatalog'))
    .option('--dry-run', t('transfer.flags.dryRun'))
    .option('--publish', t('transfer.flags.publish'))
    .option('--json', t('transfer.flags.json'));
  return withReadingFlags(command, t)
    .option('--failed-rows <file>', t('importing.flags.failedRows'))
    .option('--undo <run>', t('importing.flags.undo'))
    .configureOutput({ outputError })
    .action(async (file: string | undefined, flags: Flags) => {
      const report = await importOrUndo(cli, file, flags).catch((error: unknown) => emptyReport(problemsOf(error)));
      if (flags.json) printJsonReport(t, report);
      else printReport(t, report, file);
      if (report.errors.length > 0) process.exitCode = 1;
    });
}
