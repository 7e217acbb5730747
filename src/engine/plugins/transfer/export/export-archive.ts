import { type Context, refuse } from '../../../core/index.ts';
import { archiveKinds, type ExportOptions } from '../archive-kinds.ts';
import { ArchiveWriter } from '../archive/archive-writer.ts';
import { type Counts, withPauses } from '../report.ts';

export interface Exported {
  bytes: Uint8Array;
  counts: Counts;
}

/** Makes a Sitecore ZIP. It shows one moment, while others go on saving. */
export function exportArchive(outer: Context, options: ExportOptions = {}): Promise<Exported> {
  return outer.store.snapshot(async (store) => {
    const ctx = { ...outer, store };
    const name = options.kind ?? 'catalog';
    const kind = (await archiveKinds(ctx)).find((candidate) => candidate.name === name);
    if (!kind) throw refuse('invalid', 'transfer.errors.PluginLeftOut', { name });
    const writer = new ArchiveWriter(options.recordsPerEntry);
    const counts = await kind.write(ctx, writer, { ...options, progress: withPauses(options.progress) });
    return { bytes: writer.finish(), counts };
  });
}
