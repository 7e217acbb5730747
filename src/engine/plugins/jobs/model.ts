import {
  type BackgroundJob,
  type Context,
  hasRole,
  makePolicy,
  pagePath,
  type Run,
  type Subject,
} from '../../core/index.ts';

export const JOBS_DASHBOARD = 'JobsDashboard';
export const RUN_PAGE = 'Run';

export const REFRESH = makePolicy('RefreshPolicy', { AfterMilliseconds: 600 });

/** The address of a run's page. */
export function runPath(id: string): string {
  return pagePath({ viewName: RUN_PAGE, entityId: `${RUN_PAGE}-${id}` });
}

/** The run whose page this is. */
export const runOf = ({ record }: Subject): Run => record?.value as Run;

/** The jobs whose runs this user may see. */
export function jobsFor(ctx: Context): BackgroundJob[] {
  return ctx.registry.all('backgroundJobs').filter(({ roles }) => hasRole(ctx.user, roles));
}

export const maySee = (ctx: Context, run: Run): boolean => jobsFor(ctx).some(({ name }) => name === run.job);

export const mayDownload = (ctx: Context, run: Run): boolean =>
  run.userName === ctx.user.name || jobsFor(ctx).some((job) => job.name === run.job && !job.hasPrivateFiles);

export const jobLabel = (ctx: Context, name: string): string => ctx.t(`jobs.${name}.label`);
