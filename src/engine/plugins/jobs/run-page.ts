import {
  addBlock,
  BUSINESS_USER,
  cancelRun,
  cell,
  DAYS_RUNS_ARE_KEPT,
  defineAction,
  definePanel,
  defineTable,
  getView,
  instant,
  isOpen,
  makeView,
  notice,
  PAGE_HEADING,
  type PagedTable,
  pagePath,
  type RecordType,
  refuse,
  requireRole,
  runPipeline,
  type RunProblem,
  runsOf,
  textCell,
} from '../../core/index.ts';
import { describeRun, progressCell, runStatus, runTitle, sentences } from './describe.ts';
import { downloadCell } from './download.ts';
import { jobLabel, JOBS_DASHBOARD, mayDownload, REFRESH, RUN_PAGE, runOf } from './model.ts';

const pages = [RUN_PAGE];

export const runType: RecordType = {
  view: RUN_PAGE,
  async load(ctx, id) {
    const run = await runsOf(ctx).find(id);
    const job = ctx.registry.all('backgroundJobs').find(({ name }) => name === run?.job);
    if (!run || !job) throw refuse('notFound', 'runs.NotFound', { days: DAYS_RUNS_ARE_KEPT });
    requireRole(ctx, job.roles);
    const start = { DisplayName: ctx.t(`views.${JOBS_DASHBOARD}`), Href: pagePath({ viewName: JOBS_DASHBOARD }) };
    const heading = { Breadcrumbs: [start], Navigation: JOBS_DASHBOARD, Status: await runStatus(ctx, run) };
    return { title: await runTitle(ctx, run), heading, value: run };
  },
};

const refresh = addBlock(getView, {
  name: 'Jobs.RefreshRun',
  when: (_, { subject }) => subject.page === RUN_PAGE && isOpen(runOf(subject)),
  run: (_, { view }) => void view.Policies.push(REFRESH),
});

const outcome = definePanel({
  name: 'RunOutcome',
  pages,
  rank: 100,
  async content(ctx, subject) {
    const run = runOf(subject);
    const { status, progress } = run;
    const doing = status === 'waiting' ? 'runs.WaitsItsTurn' : (progress.phase ?? 'runs.statuses.running');
    const summary = sentences(ctx, run.outcome.summary).join('\n');
    const view = makeView('RunOutcome', {
      Properties: [
        isOpen(run) ? progressCell(ctx, run, doing) : textCell(ctx, 'Summary', summary, { label: 'views.Summary' }),
      ],
      Policies: [
        ...sentences(ctx, run.outcome.failure).map((text) => notice(text, 'Error')),
        ...(status === 'cancelled' || status === 'interrupted' ? [notice(ctx.t(`runs.${status}`), 'Warning')] : []),
      ],
    });
    const { Properties, Policies } = (await runPipeline(ctx, describeRun, { run, view })).view;
    const DisplayName = ctx.t(isOpen(run) ? 'runs.Progress' : 'views.RunOutcome');
    const entries = mayDownload(ctx, run) ? await ctx.store.files.ofRun(run.id) : [];
    const files = entries.map((entry) => downloadCell(ctx, entry));
    return { DisplayName, UiHint: 'Figures', Properties: [...Properties, ...files], Policies };
  },
});

const details = definePanel({
  name: 'RunDetails',
  pages,
  rank: 900,
  region: 'aside',
  content(ctx, subject) {
    const { job, userName, createdAt, endedAt } = runOf(subject);
    return {
      Properties: [
        textCell(ctx, 'Job', jobLabel(ctx, job), { label: 'runs.Job' }),
        textCell(ctx, 'User', userName, { label: 'runs.StartedBy' }),
        cell(ctx, 'Started', instant({ label: 'runs.Started' }), createdAt),
        cell(ctx, 'Ended', instant({ label: 'runs.Ended' }), endedAt),
      ],
    };
  },
});

function problemTable(name: string, kind: 'error' | 'warning', rank: number): PagedTable {
  return defineTable({
    ...{ name, pages, rank, paginate: `Paginate${name}` },
    async load(ctx, subject, range) {
      // While it runs, errors would push them down the page.
      if (kind === 'warning' && isOpen(runOf(subject))) return undefined;
      const { id, request } = runOf(subject);
      const { items, count } = await ctx.store.runNotes.page<RunProblem>(id, kind, range);
      // The table leaves out a column that would say nothing.
      const has = {
        file: items.some(({ file }) => file && file !== request.title),
        line: items.some(({ line }) => line),
        column: items.some(({ column }) => column),
      };
      return count > 0 ? { items: items.map((problem) => ({ ...problem, has })), count } : undefined;
    },
    row: (ctx, { file, line, column, key, values, has }) =>
      makeView('RunProblem', {
        Properties: [
          textCell(ctx, 'File', file ?? '', { label: 'runs.File', hidden: !has.file }),
          textCell(ctx, 'Line', String(line || ''), { label: 'runs.Line', hidden: !has.line }),
          textCell(ctx, 'Column', column ?? '', { label: 'runs.Column', hidden: !has.column }),
          textCell(ctx, 'Problem', ctx.t(key, values), { label: kind === 'error' ? 'runs.Problem' : 'runs.Remark' }),
        ],
      }),
  });
}

export const problemTables = [problemTable('RunErrors', 'error', 200), problemTable('RunWarnings', 'warning', 300)];

export const runPanels = [refresh, outcome, details, ...problemTables.map(({ panel }) => panel)];

/** Whoever may see a run may cancel it, which loading its page has checked. */
export const cancelAction = defineAction({
  name: 'CancelRun',
  view: '',
  pages,
  roles: [BUSINESS_USER],
  effect: 'state',
  confirm: true,
  alsoLiveOnly: true,
  offers: [{ panel: PAGE_HEADING }],
  appliesTo: (_, subject) => isOpen(runOf(subject)),
  unavailable: (_, subject) => (runOf(subject).isCancelAsked ? { key: 'runs.AlreadyStopping' } : undefined),
  run: (ctx, subject) => cancelRun(ctx, runOf(subject).id),
});
