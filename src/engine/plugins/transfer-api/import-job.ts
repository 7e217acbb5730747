import { type BackgroundJob, defineBackgroundJob, type Phrase, refuse } from '../../core/index.ts';
import { EDITORS } from '../catalog/index.ts';
import { importArchive } from '../transfer/index.ts';

export interface ArchiveImport {
  fileId: string;
  /** Absent for inventory, which has no drafts. */
  publish?: boolean;
  /** What the request's parameters mean here. */
  remarks: Phrase[];
}

export const importJob: BackgroundJob<ArchiveImport> = defineBackgroundJob<ArchiveImport>({
  name: 'ImportArchive',
  roles: EDITORS,
  queue: 'catalog',
  async run(ctx, running, { fileId, publish }) {
    const file = await ctx.store.files.find(fileId);
    if (!file) throw refuse('notFound', 'transferApi.UploadExpired');
    const { errors, warnings, created, updated, unchanged, linksAdded } = await importArchive(ctx, file.bytes, {
      publish,
      asDrafts: publish === false,
      beforeUnlocking: (inner) => running.hold(inner),
      progress: (phase, done, total) => running.advance(done, total, `transferApi.phases.${phase}`),
    });
    if (errors.length > 0) {
      running.outcome.failure = [...errors, { key: 'transfer.NothingImported' }];
      return;
    }
    running.outcome.summary = [
      { key: 'transfer.Tally', values: { created, updated, unchanged, linksAdded } },
      ...(publish === false && created + updated > 0 ? [{ key: 'transferApi.LeftAsDrafts' }] : []),
    ];
    await running.report(ctx, 'warning', warnings);
  },
});
