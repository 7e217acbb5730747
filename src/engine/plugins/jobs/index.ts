import type { Plugin } from '../../core/index.ts';
import { dashboard, dashboardPanels, runNowAction, runTable } from './dashboard.ts';
import { downloadRoute } from './download.ts';
import { cancelAction, problemTables, runPanels, runType } from './run-page.ts';

export { countNotes, describeRun, nameRun, runLinkCell, sentences } from './describe.ts';
export { JOBS_DASHBOARD, RUN_PAGE, runOf, runPath } from './model.ts';

/** The screens of every plugin's background jobs: a dashboard, and a page per run. */
export const jobsPlugin: Plugin = {
  name: 'jobs',
  dashboards: [dashboard],
  recordTypes: [runType],
  actions: [runNowAction, cancelAction],
  queries: [runTable, ...problemTables].map(({ paging }) => paging),
  routes: [downloadRoute],
  blocks: [...dashboardPanels, ...runPanels],
};
