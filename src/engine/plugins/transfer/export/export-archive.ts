import { type Context, inTransaction, refuse } from '../../../core/index.ts';
import { archiveKinds, type ExportOptions } from '../archive-kinds.ts';
import { ArchiveWriter } from '../archive/archive-writer.ts';
import type { Counts } from '../report.ts';

export interface Exported {
  bytes: Uint8Array;
  counts: Counts;
}

/** Makes a Sitecore ZIP. It reads in one transaction, so that it shows one moment. */
export function exportArchive(outer: Context, options: ExportOptions = {}): Promise<Exported> {
  return inTransaction(outer, async (ctx) => {
    const name = options.kind ?? 'catalog';
    const kind = (await archiveKinds(ctx)).find((candidate) => candidate.name === name);
    if (!kind) throw refuse('invalid', 'transfer.errors.PluginLeftOut', { name });
    const writer = new ArchiveWriter();
    const counts = await kind.write(ctx, writer, options);
    return { bytes: writer.finish(), counts };
  });
}
