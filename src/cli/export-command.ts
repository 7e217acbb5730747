import { extname } from 'node:path';
import { Command } from 'commander';
import { type Context, type Phrase, refuse, Refusal } from '../engine/core/index.ts';
import { catalogSelection, exportProducts, summaryOf } from '../engine/plugins/exports/index.ts';
import { formatOfName } from '../engine/plugins/tabular/index.ts';
import { exportArchive, type Progress, writeExportFile } from '../engine/plugins/transfer/index.ts';
import type { Installation } from './assemble.ts';
import { type Console, withEngine, withInstallationFlags } from './console.ts';
import { withProgress } from './progress.ts';
import { countsText, problemsOf } from './transfer-output.ts';

interface Flags extends Installation {
  catalog?: string;
  inventory?: boolean;
}

type Export = (ctx: Context, progress: Progress) => Promise<{ bytes: Uint8Array; summary: Phrase }>;

/** The format follows the extension. */
function exportTo(file: string, { catalog, inventory }: Flags, { t }: Console): Export {
  if (extname(file).toLowerCase() === '.zip') {
    const kind = inventory ? 'inventory' : 'catalog';
    return async (ctx, progress) => {
      const { bytes, counts } = await exportArchive(ctx, { kind, catalog, progress });
      return { bytes, summary: { key: 'transfer.Exported', values: { file, counts: countsText(t, counts, kind) } } };
    };
  }
  const format = formatOfName(file);
  if (!format) throw refuse('invalid', 'exports.UnsupportedFormat', { file });
  if (inventory) throw refuse('invalid', 'exports.InventoryIsZip');
  return async (ctx, progress) => {
    const selection = await catalogSelection(ctx, catalog);
    const exported = await exportProducts(ctx, selection, format, (done, total) => progress('writing', done, total));
    return { bytes: exported.bytes, summary: summaryOf({ t }, { ...exported, name: file }) };
  };
}

export function exportCommand(cli: Console): Command {
  const { t } = cli;
  return withInstallationFlags(new Command('export'), cli)
    .description(t('exports.Command'))
    .argument('<file>')
    .option('--catalog <name>', t('transfer.flags.exportCatalog'))
    .option('--inventory', t('transfer.flags.inventory'))
    .action(async (file: string, flags: Flags) => {
      const write = exportTo(file, flags, cli);
      const { bytes, summary } = await withEngine(flags, cli, (ctx) =>
        withProgress(t, (progress) => write(ctx, progress)),
      ).catch((error: unknown) => {
        throw new Refusal('failed', problemsOf(error));
      });
      await writeExportFile(file, bytes);
      console.log(t(summary.key, summary.values));
    });
}
