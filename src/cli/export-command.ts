import { Command } from 'commander';
import { Refusal } from '../engine/core/index.ts';
import { exportArchive, requireZipName, writeExportFile } from '../engine/plugins/transfer/index.ts';
import type { Installation } from './assemble.ts';
import { type Console, withEngine, withInstallationFlags } from './console.ts';
import { withProgress } from './progress.ts';
import { countsText, problemsOf } from './transfer-output.ts';

export function exportCommand(cli: Console): Command {
  const { t } = cli;
  return withInstallationFlags(new Command('export'), cli)
    .description(t('transfer.commands.export'))
    .argument('<file>')
    .option('--catalog <name>', t('transfer.flags.exportCatalog'))
    .option('--inventory', t('transfer.flags.inventory'))
    .action(async (file: string, flags: Installation & { catalog?: string; inventory?: boolean }) => {
      requireZipName(file);
      const kind = flags.inventory ? 'inventory' : 'catalog';
      const { bytes, counts } = await withEngine(flags, cli, (ctx) =>
        withProgress(t, (progress) => exportArchive(ctx, { kind, catalog: flags.catalog, progress })),
      ).catch((error: unknown) => {
        throw new Refusal('failed', problemsOf(error));
      });
      await writeExportFile(file, bytes);
      console.log(t('transfer.Exported', { file, counts: countsText(t, counts, kind) }));
    });
}
