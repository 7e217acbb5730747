import { pagePath } from '../../../protocol/paths.ts';

export const JOBS_DASHBOARD = 'JobsDashboard';
export const RUN_PAGE = 'Run';

/** The address of a run's page. */
export function runPath(id: string): string {
  return pagePath({ viewName: RUN_PAGE, entityId: `${RUN_PAGE}-${id}` });
}
