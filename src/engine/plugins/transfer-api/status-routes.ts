import { refuse, type Route, type RouteRequest } from '../../core/index.ts';
import { importJob } from './import-job.ts';
import { ROOTS } from './operations.ts';
import { Parameters } from './parameters.ts';
import { taskCommand } from './tasks.ts';

/** `(taskId=7)`, `(taskId='7')`, `(7)`, `(taskId=@id)?@id=7`, or `?taskId=7` with or without `()`. */
function taskIdIn({ params: { call = '' }, query }: RouteRequest): number {
  const inPath = /^\((?:\s*taskId\s*=)?([^()]+)\)$/i.exec(call)?.[1]?.trim();
  const sent = inPath === undefined ? new Parameters(query).text('taskId') : (query[inPath] ?? inPath);
  const digits = /^['"]?(\d{1,15})['"]?$/.exec(sent)?.[1];
  if (!digits) throw refuse('malformed', 'transferApi.NoTaskId');
  return Number(digits);
}

export const statusRoutes: Route[] = ROOTS.flatMap((root) =>
  ['', ':call'].map((call) => ({
    method: 'GET',
    path: `${root}/CheckCommandStatus${call}`,
    roles: importJob.roles,
    handle: async (ctx, request) => ({ json: await taskCommand(ctx, taskIdIn(request)) }),
  })),
);
