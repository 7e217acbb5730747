import { setTimeout as pause } from 'node:timers/promises';
import {
  type BackgroundJob,
  type Context,
  defineBackgroundJob,
  deleteAll,
  type Entity,
  inTransaction,
  type Phrase,
  Refusal,
  refuse,
  requireRole,
  runsOf,
  type Save,
  saveAll,
} from '../../../core/index.ts';
import { EDITORS } from '../../catalog/index.ts';
import { GAP } from './apply-products.ts';
import { countPages, journalOf, type JournalPage, linksOf, removePage } from './journal.ts';
import { linkKey, QUEUE } from './model.ts';
import { checkJournal, obstaclesIn, refusalOf, UNDONE, whyNothingToUndo } from './undo-checks.ts';

const EVENT = { term: 'history.ImportUndone' };

function requireNo(obstacle: Phrase | undefined): void {
  if (obstacle) throw new Refusal('invalid', [obstacle]);
}

/** Later pages are undone already, so what this one created has only this one's links left. */
async function undoPage(ctx: Context, page: JournalPage): Promise<{ removed: number; restored: number }> {
  const { entities, relationships } = ctx.store;
  const links = linksOf(page);
  requireNo(refusalOf(await obstaclesIn(ctx, page, new Set(links.map(linkKey)))));
  const latest = await entities.findAll(
    page.saves.map(({ id }) => id),
    'latest',
  );
  const [created, reverts]: [Entity[], Save[]] = [[], []];
  for (const { id, before } of page.saves) {
    const origin = latest.get(id);
    if (!origin) continue;
    const entity = typeof before === 'number' ? await entities.find(id, before) : before;
    if (entity) reverts.push({ kind: 'revert', entity, origin, event: EVENT });
    else if (!before) created.push(origin);
  }
  // Stock records go first: their items' blocks would remove them one by one.
  const isVersioned = ({ Type }: Entity): boolean => ctx.registry.entityType(Type).versioned;
  await deleteAll(
    ctx,
    created.filter((entity) => !isVersioned(entity)),
  );
  await deleteAll(ctx, created.filter(isVersioned));
  await saveAll(ctx, reverts);
  const goneIds = new Set(created.map(({ Id }) => Id));
  for (const link of links)
    if (!goneIds.has(link.sourceId) && !goneIds.has(link.targetId)) await relationships.remove(link);
  return { removed: created.length, restored: reverts.length };
}

/** Takes a whole import back, its last transaction first. One that is cut short goes on when it is run again. */
export const undoImportJob: BackgroundJob<{ runId: string }> = defineBackgroundJob<{ runId: string }>({
  name: 'UndoImport',
  roles: EDITORS,
  queue: QUEUE,
  async run(ctx, running, { runId }) {
    requireRole(ctx, EDITORS);
    const run = await runsOf(ctx).find(runId);
    if (!run) throw refuse('notFound', 'importing.undo.NoImport', { id: runId });
    requireNo(await whyNothingToUndo(ctx, run));
    const total = await countPages(ctx, runId);
    requireNo(await checkJournal(ctx, runId, (done) => running.advance(done, total, 'importing.phases.checkingUndo')));

    const values = { removed: 0, restored: 0 };
    let done = 0;
    for await (const page of journalOf(ctx, runId)) {
      await running.advance(done++, total, 'importing.phases.undoing');
      const { removed, restored } = await inTransaction(ctx, async (inner) => {
        await removePage(inner, runId, page);
        if (done === total)
          await inner.store.runNotes.add(runId, [{ kind: UNDONE, position: 0, content: { runId: running.id } }]);
        return undoPage(inner, page);
      });
      values.removed += removed;
      values.restored += restored;
      running.outcome.summary = [{ key: `importing.undo.${done === total ? 'Done' : 'PartlyDone'}`, values }];
      await pause(GAP);
    }
  },
});
