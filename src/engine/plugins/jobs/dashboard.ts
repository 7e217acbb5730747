import {
  addBlock,
  type BackgroundJob,
  BUSINESS_USER,
  cell,
  type Context,
  type Dashboard,
  defineAction,
  definePanel,
  defineTable,
  type EntityView,
  getView,
  instant,
  isOpen,
  makePolicy,
  makeView,
  nextScheduledTime,
  refuse,
  requireRole,
  runsOf,
  startRun,
  statusCell,
  textCell,
} from '../../core/index.ts';
import { progressCell, runLinkCell, runStatus, runTitle } from './describe.ts';
import { jobLabel, JOBS_DASHBOARD, jobsFor, maySee, REFRESH, runPath } from './model.ts';

const pages = [JOBS_DASHBOARD];
const RUN_NOW = 'RunJobNow';

export const dashboard: Dashboard = {
  view: JOBS_DASHBOARD,
  icon: 'import',
  rank: 800,
  roles: [],
  moreRoles: (ctx) => ctx.registry.all('backgroundJobs').flatMap(({ roles }) => roles),
};

async function jobRow(ctx: Context, { name, schedule, isStartedByHand }: BackgroundJob): Promise<EntityView> {
  const [last] = (await runsOf(ctx).list([name], { skip: 0, top: 1 })).items;
  const next = schedule ? nextScheduledTime(schedule, ctx.now) : undefined;
  const lastRun = last
    ? [
        runLinkCell(ctx, 'LastRun', 'runs.LastRun', ctx.formats.instant(new Date(last.createdAt)), last.id),
        statusCell(ctx, await runStatus(ctx, last)),
      ]
    : [textCell(ctx, 'LastRun', ctx.t('runs.Never'), { label: 'runs.LastRun' })];
  return makeView('Job', {
    ItemId: name,
    Properties: [
      textCell(ctx, 'DisplayName', jobLabel(ctx, name), { label: 'runs.Job' }),
      textCell(ctx, 'NextRun', next ? ctx.formats.instant(next) : ctx.t('runs.ByHand'), { label: 'runs.NextRun' }),
      ...lastRun,
    ],
    Policies: isStartedByHand ? [] : [makePolicy('RowPolicy', { HiddenActions: [RUN_NOW] })],
  });
}

/** Jobs that only an action starts, such as an import, are seen through their runs. */
const jobTable = definePanel({
  name: 'Jobs',
  pages,
  rank: 100,
  async content(ctx) {
    const jobs = jobsFor(ctx).filter(({ schedule, isStartedByHand }) => Boolean(schedule) || isStartedByHand);
    if (jobs.length === 0) return undefined;
    return { UiHint: 'Table', ChildViews: await Promise.all(jobs.map((job) => jobRow(ctx, job))) };
  },
});

export const runTable = defineTable({
  name: 'Runs',
  pages,
  rank: 200,
  paginate: 'PaginateRuns',
  load(ctx, _, range) {
    const names = jobsFor(ctx).map(({ name }) => name);
    return runsOf(ctx).list(names, range);
  },
  row: async (ctx, run) =>
    makeView('Run', {
      ItemId: run.id,
      Properties: [
        runLinkCell(ctx, 'Title', 'runs.Run', await runTitle(ctx, run), run.id),
        textCell(ctx, 'User', run.userName, { label: 'runs.StartedBy' }),
        cell(ctx, 'Started', instant({ label: 'runs.Started' }), run.createdAt),
        statusCell(ctx, await runStatus(ctx, run)),
        ...(run.status === 'running' ? [progressCell(ctx, run, 'runs.Progress')] : []),
      ],
    }),
});

const refresh = addBlock(getView, {
  name: 'Jobs.RefreshDashboard',
  when: (_, { subject }) => subject.page === JOBS_DASHBOARD,
  async run(ctx, { view }) {
    if ((await runsOf(ctx).open()).some((run) => maySee(ctx, run))) view.Policies.push(REFRESH);
  },
});

export const dashboardPanels = [jobTable, runTable.panel, refresh];

function jobToStart(ctx: Context, name: string): BackgroundJob {
  const job = ctx.registry.all('backgroundJobs').find((candidate) => candidate.name === name);
  if (!job?.isStartedByHand) throw refuse('notFound', 'runs.NotStartedByHand', { name: name.slice(0, 80) });
  requireRole(ctx, job.roles);
  return job;
}

export const runNowAction = defineAction({
  name: RUN_NOW,
  view: '',
  pages,
  roles: [BUSINESS_USER],
  effect: 'create',
  offers: [{ panel: 'Jobs', onRows: 'oneAtATime' }],
  target: (ctx, { itemId }) => jobLabel(ctx, jobToStart(ctx, itemId).name),
  async run(ctx, { itemId }) {
    const job = jobToStart(ctx, itemId);
    const [last] = (await runsOf(ctx).list([job.name], { skip: 0, top: 1 })).items;
    if (last && isOpen(last)) return { redirect: runPath(last.id), message: ctx.t('runs.AlreadyUnderWay') };
    return { redirect: runPath(await startRun(ctx, job, undefined)) };
  },
});
