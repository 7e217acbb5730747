import {
  type Context,
  DAYS_RUNS_ARE_KEPT,
  defineBackgroundJob,
  displayNameOf,
  findEntity,
  Refusal,
  refuse,
  type Run,
  type RunProblem,
  runsOf,
} from '../../core/index.ts';
import { EDITORS, VERSIONED_TYPES } from '../catalog/index.ts';
import { type ChangeNote, importJob } from '../spreadsheets/index.ts';
import { IMPORTED } from '../transfer/index.ts';
import { submitDraft } from '../workflow/index.ts';
import { isArchive } from './model.ts';

const PAGE_SIZE = 500;
const PHASE = 'importDialog.Submitting';

type Change = Pick<ChangeNote, 'entityId'> & { line?: number };

async function* notedChanges(ctx: Context, { id }: Run): AsyncGenerator<Change[]> {
  for (let skip = 0, count = 1; skip < count; skip += PAGE_SIZE) {
    const page = await ctx.store.runNotes.page<ChangeNote>(id, 'change', { skip, top: PAGE_SIZE });
    ({ count } = page);
    yield page.items;
  }
}

/** An archive's import keeps no list, but its drafts' history tells. */
async function* archiveDrafts(ctx: Context, { userName, startedAt = '', endedAt = '' }: Run): AsyncGenerator<Change[]> {
  for (let skip = 0, count = 1; skip < count; skip += PAGE_SIZE) {
    const page = await ctx.store.entities.drafts(VERSIONED_TYPES, { skip, top: PAGE_SIZE });
    ({ count } = page);
    const changes: Change[] = [];
    for (const { Id } of page.items) {
      const [last] = await ctx.store.history.recent(Id, 1);
      const isImported = last?.event.term === IMPORTED.term && last.userName === userName;
      if (isImported && last.happenedAt >= startedAt && last.happenedAt <= endedAt) changes.push({ entityId: Id });
    }
    yield changes;
  }
}

/** Gives an import's drafts their workflow's first command. It shares the imports' queue, so no undo runs beside it. */
export const submitJob = defineBackgroundJob<{ runId: string }, { submitted: number }>({
  name: 'SubmitImport',
  roles: EDITORS,
  queue: importJob.queue ?? importJob.name,
  async run(ctx, running, { runId }) {
    const run = await runsOf(ctx).find(runId);
    if (!run) throw refuse('notFound', 'runs.NotFound', { days: DAYS_RUNS_ARE_KEPT });
    const lines = new Map<string, RunProblem['line']>();
    for await (const changes of (isArchive(run.request.title) ? archiveDrafts : notedChanges)(ctx, run)) {
      for (const { entityId, line } of changes) if (!lines.has(entityId)) lines.set(entityId, line);
      await running.advance(0, 0, PHASE);
    }

    const result = (running.outcome.result = { submitted: 0 });
    for (const [index, [id, line]] of [...lines].entries()) {
      await running.advance(index, lines.size, PHASE);
      const draft = await findEntity(ctx, id);
      if (!draft || draft.Published) continue;
      const [last] = await ctx.store.history.recent(id, 1);
      const values = { name: displayNameOf(ctx, draft), user: last?.userName ?? draft.UpdatedBy };
      try {
        // A colleague's unfinished edit is theirs to submit.
        if (![run.userName, ctx.user.name].includes(values.user))
          await running.report(ctx, 'warning', [{ key: 'importDialog.ChangedByOther', values, line }]);
        else if (await submitDraft({ ...ctx, now: new Date() }, draft)) result.submitted++;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const reason = error.problems.map((problem) => ctx.t(problem.key, problem.values)).join(' ');
        await running.report(ctx, 'error', [{ key: 'importDialog.NotSubmitted', values: { ...values, reason }, line }]);
      }
    }
  },
});
