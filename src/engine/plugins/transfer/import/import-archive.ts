import { type Context, inTransaction, Refusal, refuse, sameName } from '../../../core/index.ts';
import { type ArchiveKind, archiveKinds, type ImportOptions } from '../archive-kinds.ts';
import { type ArchiveEntry, openArchive } from '../archive/archive-reader.ts';
import { emptyReport, type ImportReport, type Tally, Warnings, withPauses } from '../report.ts';
import { readBatch } from '../sitecore/read-batch.ts';

/** Known by name only, so that their archive gets a helpful refusal where their plugin is left out. */
const INVENTORY_ENTRIES = ['InventorySet', 'InventoryInformation'];

async function recognise(ctx: Context, entries: ArchiveEntry[]): Promise<ArchiveKind> {
  const holds = (types: string[]): boolean => entries.some(({ kind }) => types.some((type) => sameName(type, kind)));
  const kind = (await archiveKinds(ctx)).find(({ level }) => holds([...level.shapes.keys()]));
  if (kind) return kind;
  if (holds(INVENTORY_ENTRIES)) throw refuse('invalid', 'transfer.errors.PluginLeftOut', { name: 'inventory' });
  throw refuse('invalid', 'transfer.errors.UnknownArchive');
}

/** The name of an archive's kind, from its directory alone. Refuses what is no archive of a known kind. */
export async function kindOfArchive(ctx: Context, bytes: Uint8Array): Promise<string> {
  return (await recognise(ctx, openArchive(bytes))).name;
}

class Rehearsed extends Error {
  constructor(readonly tally: Tally) {
    super('A dry run is rolled back');
  }
}

/** A dry run is the real run rolled back, so the two cannot differ. */
async function allOrNothing(
  ctx: Context,
  { dryRun, beforeUnlocking }: ImportOptions,
  work: (ctx: Context) => Promise<Tally>,
): Promise<Tally> {
  const outcome = await inTransaction(ctx, async (outer) => {
    const ended = await outer.store
      .attempt(async (store) => {
        const tally = await work({ ...outer, store });
        if (dryRun) throw new Rehearsed(tally);
        return tally;
      })
      .catch((error: unknown) => {
        if (error instanceof Rehearsed) return error.tally;
        if (error instanceof Refusal) return error;
        throw error;
      });
    await beforeUnlocking?.(outer);
    return ended;
  });
  if (outcome instanceof Refusal) throw outcome;
  return outcome;
}

/**
 * Imports a Sitecore ZIP of any kind. A report with errors means that nothing was stored.
 */
export async function importArchive(
  ctx: Context,
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const report = emptyReport();
  const warnings = new Warnings();
  const progress = withPauses(options.progress);
  try {
    const entries = openArchive(bytes);
    const kind = await recognise(ctx, entries);
    const batch = await readBatch(ctx, entries, { ...kind, warnings, progress });
    report.kind = kind.name;
    report.counts = kind.count(batch);
    const tally = await allOrNothing(ctx, options, (inner) =>
      kind.store(inner, batch, { ...options, progress }, warnings),
    );
    return { ...report, ...tally, warnings: warnings.phrases() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...report, errors: error.problems };
  }
}
